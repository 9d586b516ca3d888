package splinterview.syntax.itp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import splinterview.limits.Budget;
import splinterview.logic.Conditional;
import splinterview.logic.Formula;
import splinterview.logic.Fraction;
import splinterview.logic.Integers;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.InputLimits;
import splinterview.syntax.SourceText;
import splinterview.syntax.itp.SyntaxNode.Form;
import splinterview.syntax.notation.Operators;
import splinterview.syntax.notation.Sign;

/** Gives a parsed term its value. Division is exact, so a term is a {@link Fraction} until it is compared. */
final class TermElaborator {
    private final SourceText source;
    private final NameScope scope;
    private final Function<SyntaxNode, Formula> formulas;
    private final Budget budget;
    private final Map<String, Fraction> definedTerms = new HashMap<>();
    private final Set<Integer> inexact = new HashSet<>();

    TermElaborator(SourceText source, NameScope scope, Function<SyntaxNode, Formula> formulas, Budget budget) {
        this.source = source;
        this.scope = scope;
        this.formulas = formulas;
        this.budget = budget;
    }

    /** The offsets of the slashes read so far whose quotient need not be whole. */
    Set<Integer> inexact() {
        return inexact;
    }

    Fraction term(SyntaxNode node) {
        budget.tick();
        return switch (node.form()) {
            case GROUP -> term(node.argument(0));
            case NAME ->
                scope.isDefined(node)
                        ? scope.expand(node, definedTerms, this::term)
                        : Fraction.of(Term.of(scope.variable(node, Variable.Kind.INTEGER)));
            case NEGATIVE -> term(node.argument(0)).negate();
            case SUM -> sum(node);
            case PRODUCT -> product(node, term(node.argument(0)), term(node.argument(1)));
            case QUOTIENT -> {
                Fraction numerator = term(node.argument(0));
                BigInteger d = divisor(node.argument(1), "divisor");
                Fraction quotient = bounded(node, (d.signum() < 0 ? numerator.negate() : numerator).divide(d.abs()));
                if (!node.signs().isEmpty() && !quotient.denominator().equals(BigInteger.ONE)) {
                    inexact.add(node.sign().start());
                }
                yield quotient;
            }
            default -> Fraction.of(integer(node));
        };
    }

    /** The forms whose value is always whole. */
    private Term integer(SyntaxNode node) {
        return switch (node.form()) {
            case NUMBER -> {
                if (node.sign().text().length() > InputLimits.DIGITS) {
                    throw InputLimits.tooLong(source, node);
                }
                budget.tick(node.sign().text().length());
                yield Term.constant(new BigInteger(node.sign().text()));
            }
            case POWER -> power(node);
            case DIV -> Operators.div(whole(node.argument(0)), divisor(node.argument(1), "divisor"));
            case MOD -> Operators.mod(whole(node.argument(0)), divisor(node.argument(1), "modulus"));
            case CEILING -> term(node.argument(0)).ceiling();
            case FLOOR -> term(node.argument(0)).negate().ceiling().negate();
            case ABS -> Conditional.abs(whole(node.argument(0)));
            case MIN, MAX ->
                node.arguments().stream()
                        .map(this::whole)
                        .reduce(node.form() == Form.MIN ? Operators::min : Operators::max)
                        .orElseThrow();
            case ITE ->
                Conditional.of(formulas.apply(node.argument(0)), whole(node.argument(1)), whole(node.argument(2)));
            default -> throw source.about(node, "is a formula, not a number", "write ite(…, 1, 0) to count it");
        };
    }

    private Fraction sum(SyntaxNode node) {
        List<Fraction> terms = new ArrayList<>();
        BigInteger common = BigInteger.ONE;
        for (SyntaxNode argument : node.arguments()) {
            Fraction term = term(argument);
            budget.tick(term.numerator().size());
            terms.add(term);
            common = Integers.lcm(common, term.denominator());
        }
        Term.Builder sum = new Term.Builder();
        for (int i = 0; i < terms.size(); i++) {
            BigInteger k = common.divide(terms.get(i).denominator());
            boolean minus = i > 0 && node.signs().get(i - 1).is(Sign.MINUS);
            sum.add(minus ? k.negate() : k, terms.get(i).numerator());
        }
        return new Fraction(sum.build(), common);
    }

    private Fraction product(SyntaxNode node, Fraction left, Fraction right) {
        Term factor = (left.numerator().isConstant() ? left : right).numerator();
        Term other = (left.numerator().isConstant() ? right : left).numerator();
        if (!factor.isConstant()) {
            throw source.about(node, "is not linear", "one factor must be a number");
        }
        budget.tick(other.size());
        return bounded(
                node,
                new Fraction(other.times(factor.constant()), left.denominator().multiply(right.denominator())));
    }

    private Fraction bounded(SyntaxNode node, Fraction value) {
        if (!InputLimits.fits(value.numerator())
                || !InputLimits.fits(value.denominator().bitLength())) {
            throw InputLimits.tooLong(source, node);
        }
        return value;
    }

    private Term power(SyntaxNode node) {
        Term power = Operators.power(whole(node.argument(0)), whole(node.argument(1)), source, node);
        budget.tick(power.constant().bitLength());
        return power;
    }

    Term whole(SyntaxNode node) {
        Fraction value = term(node);
        if (!value.denominator().equals(BigInteger.ONE)) {
            throw source.about(node, "need not be an integer", "round it with ceil(…) or floor(…), or use div");
        }
        return value.numerator();
    }

    BigInteger number(SyntaxNode node, String role) {
        boolean stride = role.equals("period");
        Term value = whole(node);
        if (!value.isConstant()) {
            throw source.about(
                    node, "is not a number", "the " + role + " must be one" + (stride ? ", and ∨ is ||" : ""));
        }
        return value.constant();
    }

    BigInteger divisor(SyntaxNode node, String role) {
        BigInteger value = number(node, role);
        if (value.signum() == 0) {
            throw source.error(node, "the " + role + " is zero", "use any other number");
        }
        return value;
    }
}
