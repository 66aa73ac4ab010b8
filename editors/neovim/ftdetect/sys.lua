-- Neovim would take a .sys file for a batch file.
vim.filetype.add({ extension = { sys = 'sys' } })
