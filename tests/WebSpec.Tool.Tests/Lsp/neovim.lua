-- Does what a user would in the current buffer, and writes what Neovim showed to seen.json.
local seen = {}

local function wait_for(what, condition)
  assert(vim.wait(120000, condition, 20), 'Gave up waiting for ' .. what)
end

local function warnings()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.WARN })
end

local function floating_window()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= '' then
      return window
    end
  end
end

local function session()
  -- The set-up is the one that docs/editors.md gives for old versions, which new ones still run.
  vim.cmd('filetype on')
  dofile('setup.lua')
  vim.cmd('edit Kettle.cs')
  wait_for('a diagnostic', function() return #warnings() > 0 end)
  local warning = warnings()[1]
  seen.diagnostic = { code = warning.code, text = vim.fn.getline(warning.lnum + 1):sub(warning.col + 1, warning.end_col) }

  vim.fn.search('#boil')
  vim.lsp.buf.hover()
  wait_for('a hover', function() return floating_window() ~= nil end)
  seen.hover = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(floating_window()), 0, -1, false), '\n')

  vim.ui.select = function(actions, _, choose) choose(actions[1], 1) end
  vim.fn.search('not null')
  vim.lsp.buf.code_action()
  wait_for('the quick fix', function() return #warnings() == 0 and vim.fn.search('not null', 'n') == 0 end)
  vim.cmd('write')
  vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
end

local succeeded, failure = pcall(session)
if not succeeded then
  io.stderr:write(tostring(failure))
end
vim.cmd(succeeded and 'qall!' or 'cquit')
