local function run(client, buffer, command, argument)
  argument.uri = vim.uri_from_bufnr(buffer)
  client:exec_cmd({ title = command, command = command, arguments = { argument } }, { bufnr = buffer })
end

return {
  cmd = { 'syslens', 'lsp' },
  filetypes = { 'sys' },
  root_markers = { '.git' },
  on_attach = function(client, buffer)
    vim.api.nvim_buf_create_user_command(buffer, 'SyslensEvaluate', function(options)
      if options.range == 0 then
        run(client, buffer, 'syslens.evaluateFile', {})
      else
        local range = { start = { line = options.line1 - 1, character = 0 }, ['end'] = { line = options.line2, character = 0 } }
        run(client, buffer, 'syslens.evaluateSelection', { range = range })
      end
    end, { range = true, desc = 'Evaluate the file, or the given lines' })
  end,
}
