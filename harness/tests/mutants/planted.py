"""Takes the planted faults out of an implementation, so that only its sound code is mutated."""

import ast


class _Known(ast.Constant):
    """The result of asking for a fault, as distinct from a constant in the source."""


class _Remover(ast.NodeTransformer):
    def visit_Compare(self, node: ast.Compare) -> ast.expr:
        if isinstance(node.left, ast.Name) and node.left.id.upper() == "FAULT":
            return ast.copy_location(_Known(isinstance(node.ops[0], ast.NotEq)), node)
        self.generic_visit(node)
        return node

    def visit_BoolOp(self, node: ast.BoolOp) -> ast.expr:
        self.generic_visit(node)
        decisive = isinstance(node.op, ast.Or)
        for value in node.values:
            if isinstance(value, _Known) and value.value == decisive:
                return value
        node.values = [v for v in node.values if not isinstance(v, _Known)] or node.values[:1]
        return node if len(node.values) > 1 else node.values[0]

    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        self.generic_visit(node)
        adds_nothing = isinstance(node.right, _Known) and not node.right.value
        return node.left if adds_nothing and isinstance(node.op, ast.Add) else node

    def visit_If(self, node: ast.If | ast.IfExp) -> object:
        self.generic_visit(node)
        if not isinstance(node.test, _Known):
            return node
        return node.body if node.test.value else node.orelse

    visit_IfExp = visit_If

    def visit_Expr(self, node: ast.Expr) -> ast.Expr | None:
        """Drops a requirement that only a fault can break."""
        self.generic_visit(node)
        match node.value:
            case ast.Call(args=[_Known(value=True), ast.Constant()]):
                return None
        return node

    def visit_comprehension(self, node: ast.comprehension) -> ast.comprehension:
        self.generic_visit(node)
        node.ifs = [test for test in node.ifs if not (isinstance(test, _Known) and test.value)]
        return node


class _Plain(ast.NodeTransformer):
    def visit__Known(self, node: _Known) -> ast.Constant:
        return ast.copy_location(ast.Constant(node.value), node)


def without_faults(source: str) -> ast.Module:
    tree = _Plain().visit(_Remover().visit(ast.parse(source)))
    return ast.parse(ast.unparse(tree))
