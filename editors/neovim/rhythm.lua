-- Copy this into init.lua. It works in Neovim 0.7 and later.
vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  pattern = "*.rhythm",
  callback = function(event)
    vim.bo[event.buf].filetype = "rhythm"
    vim.bo[event.buf].commentstring = "// %s"
    vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
    local server = { name = "rhythm", cmd = { "rhythm", "lsp" } }
    if vim.lsp.start then
      vim.lsp.start(server, { bufnr = event.buf })
    else -- 0.7
      vim.g.rhythm_client = vim.g.rhythm_client or vim.lsp.start_client(server)
      vim.lsp.buf_attach_client(event.buf, vim.g.rhythm_client)
    end
  end,
})
