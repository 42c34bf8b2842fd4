/**
 * A layout as one Python module. The runtime is {@code runtime.py} among this package's resources:
 * a module that ruff and mypy check as it stands, whose tables are empty. {@link
 * lcdc.output.python.PythonBackend} fills in each by its name, and adds the class with the layout's
 * fields.
 */
package lcdc.output.python;
