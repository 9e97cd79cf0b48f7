//! The workspace's own package, which owns `tests/` and `examples/`.
