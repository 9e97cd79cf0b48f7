-- Edits a config in headless Neovim, which has loaded rhythm.lua.

---@param expected any
---@param actual any
local function assert_same(expected, actual)
  assert(vim.deep_equal(expected, actual), "expected " .. vim.inspect(expected) .. ", got " .. vim.inspect(actual))
end

---@param count integer
---@return table[]
local function await_diagnostics(count)
  vim.wait(20000, function()
    return #vim.diagnostic.get(0) == count
  end)
  assert_same(count, #vim.diagnostic.get(0))
  return vim.diagnostic.get(0)
end

---Asks with the cursor at the start of `word`.
---@param method string
---@param row integer
---@param word string
---@return any
local function ask(method, row, word)
  vim.api.nvim_win_set_cursor(0, { row, vim.fn.getline(row):find(word, 1, true) - 1 })
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), vim.lsp.util.make_range_params(0, "utf-16"))
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 20000))
  return answer.result
end

local function run()
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder)
  vim.fn.writefile({ "{", '"ink": {"$value": "#FF000080"}}' }, folder .. "/tokens.json")
  vim.fn.writefile({ "import file=tokens.json\r", "\r", "#Page\r", 'label   text="😀é" colour=@{ink}\r' }, folder .. "/app.rhythm")
  vim.cmd("edit " .. vim.fn.fnameescape(folder .. "/app.rhythm"))
  assert_same("dos", vim.bo.fileformat)

  local mistake = await_diagnostics(1)[1]
  assert_same("colour", vim.fn.getline(mistake.lnum + 1):sub(mistake.col + 1, mistake.end_col))
  vim.lsp.util.apply_workspace_edit(ask("codeAction", 4, "colour")[1].edit, "utf-16")
  await_diagnostics(0)

  assert_same("`@{ink}` is `#80FF0000`", ask("hover", 4, "ink").contents.value)
  assert_same("@{ink}", ask("completion", 4, "nk}").items[1].label)
  local token = ask("definition", 4, "ink")
  assert_same({ folder .. "/tokens.json", 1 }, { vim.uri_to_fname(token.uri), token.range.start.line })

  vim.lsp.util.apply_text_edits(ask("formatting", 1, "import"), vim.api.nvim_get_current_buf(), "utf-16")
  local tidy = { "import file=tokens.json", "", "# Page", 'label text="😀é" color=@{ink}' }
  assert_same(tidy, vim.api.nvim_buf_get_lines(0, 0, -1, true))

  vim.fn.append(4, "keyline from=")
  assert_same(4, await_diagnostics(1)[1].lnum)
end

local passed, cause = pcall(run)
io.stdout:write(passed and "Neovim agrees.\n" or cause .. "\n")
vim.cmd(passed and "qall!" or "cquit")
