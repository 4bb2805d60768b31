# As wide as the editor.
printWidth: 56
