package syslens.ide.results;

import java.util.List;
import java.util.Optional;
import syslens.eval.Result;
import syslens.eval.names.Definition;
import syslens.eval.value.Value;
import syslens.ide.analysis.Cursor;
import syslens.ide.analysis.Finding;
import syslens.ide.analysis.Snapshot;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;
import syslens.syntax.Span;
import syslens.syntax.TokenKind;
import syslens.syntax.Wording;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Statement;
import syslens.syntax.tree.UnaryOperator;

/**
 * The name, sub-expression or statement whose value a cursor points at.
 *
 * @param source the statement that computes it
 */
record Subject(Span span, String title, Statement source, Optional<Result> result, boolean isOutdated) {
    static Optional<Subject> at(Snapshot snapshot, int offset) {
        Cursor cursor = new Cursor(snapshot.file(), offset);
        if (cursor.isInComment()) {
            return Optional.empty();
        }
        int token = cursor.pointedToken();
        Optional<Definition> definition = snapshot.bindings().definitionOf(token);
        if (definition.isPresent() && !snapshot.file().isToken(token - 1, TokenKind.DOT)) {
            return Optional.of(named(
                    snapshot, definition.get(), snapshot.bindings().name(token).span()));
        }
        int position = cursor.pointedOffset();
        return snapshot.file()
                .statementAt(position)
                .filter(statement -> statement.span().contains(position))
                .flatMap(statement -> inside(snapshot, statement, position));
    }

    private static Subject named(Snapshot snapshot, Definition definition, Span span) {
        Statement source = definition.statement();
        return new Subject(
                span, definition.name().text(), source, snapshot.resultOf(definition), isOutdated(snapshot, source));
    }

    private static boolean isOutdated(Snapshot snapshot, Statement statement) {
        return snapshot.finding(statement).filter(Finding::isOutdated).isPresent();
    }

    private static Optional<Subject> inside(Snapshot snapshot, Statement statement, int position) {
        List<Expression> path = Cursor.path(statement, position);
        if (path.isEmpty()) {
            return statement instanceof Statement.Invalid || statement instanceof Statement.MultipleDefinition
                    ? Optional.empty()
                    : Optional.of(whole(snapshot, statement, position));
        }
        Optional<Finding> finding = snapshot.finding(statement);
        Expression expression = innermostWithValue(snapshot, path);
        String title = Wording.shorten(expression.span().of(snapshot.file().text()));
        if (isPlainNumber(expression)) {
            Result literal = Result.of(Value.of(valueOf(expression)));
            return Optional.of(new Subject(expression.span(), title, statement, Optional.of(literal), false));
        }
        Optional<Result> result = finding.flatMap(found -> found.part(expression.span()));
        if (result.isEmpty()
                && statement instanceof Statement.Definition definition
                && expression == definition.value()) {
            result = finding.flatMap(Finding::first);
        }
        return Optional.of(new Subject(expression.span(), title, statement, result, isOutdated(snapshot, statement)));
    }

    /** A function's name stands for its call, and a plain entry for its matrix. */
    private static Expression innermostWithValue(Snapshot snapshot, List<Expression> path) {
        int last = path.size() - 1;
        Expression leaf = path.get(last);
        if (last > 0
                && path.get(last - 1) instanceof Expression.Application call
                && (leaf instanceof Expression.Colon || (leaf == call.target() && isBuiltin(snapshot, leaf)))) {
            return call;
        }
        if (last > 0 && isPlainNumber(path.get(last - 1))) {
            last--;
        }
        if (last > 0
                && isPlainNumber(path.get(last))
                && path.get(last - 1) instanceof Expression.MatrixLiteral matrix) {
            return matrix;
        }
        return path.get(last);
    }

    private static boolean isBuiltin(Snapshot snapshot, Expression expression) {
        return expression instanceof Expression.Name name
                && snapshot.names().definitionOf(name).isEmpty();
    }

    static boolean isPlainNumber(Expression expression) {
        return expression instanceof Expression.NumberLiteral
                || (expression instanceof Expression.Unary unary
                        && unary.operator() == UnaryOperator.NEGATE
                        && unary.operand() instanceof Expression.NumberLiteral);
    }

    /** A keyword or an {@code =} stands for its statement. */
    private static Subject whole(Snapshot snapshot, Statement statement, int position) {
        String title = statement.names().isEmpty()
                ? Wording.shorten(statement.span().of(snapshot.file().text()))
                : statement.names().get(0).text();
        Span span = statement.names().isEmpty()
                ? statement.span()
                : new Span(statement.span().start(), position + 1);
        Optional<Result> result = snapshot.finding(statement).flatMap(Finding::first);
        return new Subject(span, title, statement, result, isOutdated(snapshot, statement));
    }

    /** The evaluator keeps no results for plain numbers. */
    private static Scalar valueOf(Expression plainNumber) {
        if (!(plainNumber instanceof Expression.NumberLiteral number)) {
            return valueOf(plainNumber.children().get(0)).negate();
        }
        Real value = Real.of(Rational.of(number.value()));
        return number.imaginary() ? Scalar.of(Real.ZERO, value) : Scalar.of(value);
    }
}
