-- Tests the shipped configuration against the server on the PATH:
--   nvim --clean --headless --cmd 'set runtimepath+=editors/neovim' -l editors/neovim/test/run.lua
local PATIENCE_MS = 60000

local function await(what, condition)
  assert(vim.wait(PATIENCE_MS, condition, 50), 'timed out waiting for ' .. what)
  io.stdout:write('ok: ' .. what .. '\n')
end

local file = vim.fn.tempname() .. '.sys'
vim.fn.writefile({
  'A = [0 1; -2 -3]',
  'R = resolvent(A)',
  'Phi = expm(A)',
  'wrong = A * [1 2 3]',
  'response = step(1/(s + 1))',
}, file)
vim.lsp.enable('syslens')
vim.cmd.edit(file)
assert(vim.bo.filetype == 'sys', 'the file type is ' .. vim.bo.filetype)

local client
await('the server to start', function()
  client = vim.lsp.get_clients({ name = 'syslens', bufnr = 0 })[1]
  return client ~= nil
end)

local function hover(line)
  local position = { line = line - 1, character = 0 }
  local answer = client:request_sync('textDocument/hover', { textDocument = { uri = vim.uri_from_bufnr(0) }, position = position }, PATIENCE_MS)
  return answer and answer.result and answer.result.contents.value or ''
end

local function hover_has(line, ...)
  local text = hover(line)
  return vim.iter({ ... }):all(function(part)
    return text:find(part, 1, true) ~= nil
  end)
end

await('an exact resolvent in a hover', function()
  return hover_has(2, 'exact', 's + 3')
end)
-- The first entry is 2/e - 1/e^2 = 0.6004236.
await('a certified exponential in a hover', function()
  return hover_has(3, 'certified', '0.60042')
end)
await('a plot as text', function()
  return hover_has(5, 'response', '```') and not hover_has(5, 'base64')
end)
await('a diagnostic with both shapes', function()
  local found = vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
  return #found == 1 and found[1].lnum == 3 and found[1].code == 'shape-mismatch' and found[1].message:find('2x2.*1x3') ~= nil
end)

vim.api.nvim_buf_set_lines(0, 3, 4, true, { 'right = det(A) * 617' })
vim.cmd('silent write')
await('the new value after a save, and no diagnostic', function()
  return hover_has(4, '1234') and #vim.diagnostic.get(0) == 0
end)

local shown = ''
vim.lsp.handlers['window/showMessage'] = function(_, message)
  shown = message.message
end
vim.cmd('4SyslensEvaluate')
await('the answer of :SyslensEvaluate', function()
  return shown:find('right = 1234', 1, true) ~= nil
end)

client:stop()
await('the server to stop', function()
  return vim.lsp.get_client_by_id(client.id) == nil
end)
