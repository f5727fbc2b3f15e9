/**
 * Expressions in six dialects, as a library. Start reading at {@link dev.hitstop.expr.Dialect}.
 *
 * <pre>{@code
 * Value value = Dialect.MINDCODE.compile("a ** 2", new Names().literal("a", "3")).evaluate();
 * }</pre>
 *
 * <p>This package is the public interface, with {@link dev.hitstop.expr.program.Value}, {@link
 * dev.hitstop.expr.closure.Scope}, {@link dev.hitstop.expr.syntax.Diagnostic} and the readers that
 * {@link dev.hitstop.expr.Names} takes. Any text gives a value or an {@link
 * dev.hitstop.expr.ExpressionException}.
 */
package dev.hitstop.expr;
