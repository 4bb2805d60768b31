/** Lets the Python worker import its `.py` files as text. */
export function pythonAsText() {
  return {
    name: 'python-as-text',
    transform: (code, id) => (id.endsWith('.py') ? `export default ${JSON.stringify(code)};` : null),
  };
}
