"""Make the text of docs/api.md from the package's source, without importing it."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

INTRODUCTION = """# API reference

Generated from the source by `make export`. Everything here is public, and keeps working in later
releases. Names and modules that start with an underscore are not. Units and shapes are in
[conventions](conventions.md).
"""
Definition = ast.FunctionDef | ast.ClassDef | ast.Assign | ast.AnnAssign


def parse(path: Path) -> ast.Module:
    return ast.parse(path.read_text(encoding="utf-8"))


def name_of(node: ast.stmt) -> str:
    if isinstance(node, ast.Assign | ast.AnnAssign):
        return ast.unparse(node.targets[0] if isinstance(node, ast.Assign) else node.target)
    return getattr(node, "name", "")


def find(path: Path, name: str) -> tuple[Path, Definition]:
    """Where `name` is defined, following relative imports from the module at `path`."""
    tree = parse(path)
    for node in tree.body:
        if isinstance(node, Definition) and name_of(node) == name:
            return path, node
    for link in ast.walk(tree):
        if isinstance(link, ast.ImportFrom) and name in (alias.name for alias in link.names):
            target = path.parents[link.level - 1].joinpath(*(link.module or "").split("."))
            return find(
                target / "__init__.py" if target.is_dir() else target.with_suffix(".py"), name
            )
    raise LookupError(f"{path} exports {name}, but neither defines nor imports it.")


def with_inherited(path: Path, node: Definition) -> Definition:
    """A class gains the members of its bases that it imports from a private module of ours."""
    links = [link for link in parse(path).body if isinstance(link, ast.ImportFrom) and link.level]
    ours = {alias.name for link in links if "_" in (link.module or "") for alias in link.names}
    if isinstance(node, ast.ClassDef):
        for name in ours & {ast.unparse(base) for base in node.bases}:
            own = {name_of(member) for member in node.body}
            inherited = getattr(find(path, name)[1], "body", [])
            node.body += [member for member in inherited if name_of(member) not in own]
    return node


def signature(name: str, function: ast.FunctionDef) -> str:
    arguments = re.sub(r"^(self|cls)(, )?", "", ast.unparse(function.args))
    returns = ast.unparse(function.returns).strip("'") if function.returns else "None"
    is_property = any("property" in ast.unparse(mark) for mark in function.decorator_list)
    if is_property:
        return f"{name}: {returns}"
    return f"{name}({arguments})" + ("" if returns == "None" else f" -> {returns}")


def parameter(field: ast.AnnAssign) -> str:
    """A data class's field as its constructor takes it: `field(...)` gives way to its default."""
    bare = f"{name_of(field)}: {ast.unparse(field.annotation)}"
    if not (isinstance(field.value, ast.Call) and ast.unparse(field.value.func) == "field"):
        return f"{bare}={ast.unparse(field.value)}" if field.value else bare
    options = {keyword.arg: ast.unparse(keyword.value) for keyword in field.value.keywords}
    if factory := options.get("default_factory"):
        return f"{bare}=" + {"list": "[]", "dict": "{}"}.get(factory, f"{factory}()")
    return f"{bare}={options['default']}" if "default" in options else bare


def methods(owner: ast.ClassDef) -> Iterator[str]:
    """A line for each public method and property."""
    functions = [node for node in owner.body if isinstance(node, ast.FunctionDef)]
    all_marks = {ast.unparse(mark) for function in functions for mark in function.decorator_list}
    for function in functions:
        name, marks = function.name, {ast.unparse(mark) for mark in function.decorator_list}
        if name.startswith("_") or f"{name}.setter" in marks:
            continue
        kind = "*Can be set.*" if f"{name}.setter" in all_marks else ""
        if marks & {"classmethod", "staticmethod"}:
            name = f"{owner.name}.{name}"
            kind = "*Class method.*" if "classmethod" in marks else "*Static method.*"
        summary = " ".join((ast.get_docstring(function) or "").split())
        yield " ".join(filter(None, [f"- `{signature(name, function)}`", kind, summary]))


def describe(name: str, node: Definition) -> str:
    if isinstance(node, ast.Assign | ast.AnnAssign):
        text = ast.unparse(node)
        return f"### {name}\n\n```python\n{text if len(text) < 200 else name}\n```"
    members = []
    if isinstance(node, ast.FunctionDef):
        call = signature(name, node)
    else:
        fields = [parameter(field) for field in node.body if isinstance(field, ast.AnnAssign)]
        call = f"{name}({', '.join(fields)})"
        for method in node.body:
            if isinstance(method, ast.FunctionDef) and method.name == "__init__":
                call = signature(name, method)
        members = list(methods(node))
    parts = [f"### {name}", f"```python\n{call}\n```", ast.get_docstring(node), "\n".join(members)]
    return "\n\n".join(filter(None, parts))


def api_reference(package: Path) -> str:
    """One section for each public module, with each name described once."""
    patterns = ("[a-z]*.py", "[a-z]*/__init__.py", "[a-z]*/[a-z]*.py")
    modules = [path for pattern in patterns for path in package.glob(pattern)]
    sections, described = [INTRODUCTION.rstrip()], set()
    for path in [package / "__init__.py", *sorted(modules)]:
        tree = parse(path)
        dotted = ".".join(path.relative_to(package.parent).with_suffix("").parts)
        sections.append(f"## {dotted.removesuffix('.__init__')}")
        sections.append((ast.get_docstring(tree) or "").strip())
        _, listing = find(path, "__all__")
        for name in ast.literal_eval(getattr(listing, "value", None) or "[]"):
            source, node = find(path, name)
            repeat = f"`{name}`: see [above](#{name.lower()})."
            text = describe(name, with_inherited(source, node))
            sections.append(repeat if (source, name) in described else text)
            described.add((source, name))
    return "\n\n".join(filter(None, sections)) + "\n"
