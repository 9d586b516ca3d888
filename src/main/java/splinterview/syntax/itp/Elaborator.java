package splinterview.syntax.itp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Conditional;
import splinterview.logic.Formula;
import splinterview.logic.Fraction;
import splinterview.logic.Integers;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.InputLimits;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.SyntaxNode.Form;
import splinterview.syntax.notation.Operators;
import splinterview.syntax.notation.Sign;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.ConjunctFinder;

/** Turns one parsed line into an assertion. Division is exact, so a term is a {@link Fraction} until it is compared. */
final class Elaborator {
    /** The i-th link of a chain such as {@code 0 ≤ x ≤ 3}, and what it says. */
    record Link(SyntaxNode chain, int index, Formula formula) {}

    private static final BigInteger MINUS_ONE = BigInteger.ONE.negate();

    private final SourceText source;
    private final Scope scope;
    private final Budget budget;
    private final Map<String, Formula> definedFormulas = new HashMap<>();
    private final Map<String, Fraction> definedTerms = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final ConjunctFinder finder = new ConjunctFinder();
    private BigInteger cases = BigInteger.ONE;

    Elaborator(SourceText source, Map<String, Scope.Use> uses, Budget budget) {
        this.source = source;
        this.scope = new Scope(source, uses);
        this.budget = budget;
    }

    Assertion assertion(SyntaxNode line) {
        return scope.assertion(formula(line), source.line(line.start()), budget);
    }

    /** Of the assertion that this line gave. */
    List<Conjunct> conjuncts(Assertion assertion, String name, SyntaxNode line) {
        return finder.conjuncts(assertion, name, source, line.start(), line.end());
    }

    /** A term of a list. A formula counts as 1 where it holds, and else as 0. */
    Term item(SyntaxNode node) {
        SyntaxNode inner = node.ungrouped();
        return inner.form().isFormula() || (inner.form() == Form.NAME && scope.isBoolean(inner))
                ? Conditional.of(formula(inner), Term.constant(1), Term.ZERO)
                : whole(inner);
    }

    List<Link> links() {
        return links;
    }

    private Formula formula(SyntaxNode node) {
        budget.tick();
        return switch (node.form()) {
            case TRUTH -> Formula.of(node.sign().is(Sign.TRUE));
            case GROUP -> formula(node.argument(0));
            case NAME ->
                scope.isDefined(node)
                        ? scope.expand(node, definedFormulas, this::formula)
                        : new Formula.Proposition(scope.variable(node, Variable.Kind.BOOLEAN));
            case NOT -> Formula.not(formula(node.argument(0)));
            case AND, OR, IMPLIES -> junction(node);
            case XOR -> formulas(node).stream().reduce(Operators::xor).orElseThrow();
            case IFF -> {
                if (node.arguments().size() > 2) {
                    throw about(node, "is a chain that can be read in two ways", "add brackets");
                }
                yield Operators.allEquivalent(formulas(node));
            }
            case ITE -> Formula.ite(formula(node.argument(0)), formula(node.argument(1)), formula(node.argument(2)));
            case CHAIN -> chain(node);
            case STRIDE -> stride(node, divisor(node.argument(0), "period"), whole(node.argument(1)));
            case CONGRUENCE -> {
                Term difference = whole(node.argument(0)).minus(whole(node.argument(1)));
                yield stride(node, divisor(node.argument(2), "modulus"), difference);
            }
            case EXISTS, FORALL -> quantifier(node);
            case WHERE -> {
                scope.define(node);
                yield formula(node.argument(0));
            }
            default -> {
                // A fault inside the term says more than the missing relation.
                term(node);
                throw about(node, "is a term, not a formula", "compare it with something, as in … <= 0");
            }
        };
    }

    private Formula junction(SyntaxNode node) {
        List<Formula> parts = node.form() == Form.IMPLIES ? Operators.implicationCases(formulas(node)) : formulas(node);
        return finder.joined(
                node.form() == Form.AND ? Formula.and(parts) : Formula.or(parts),
                parts,
                i -> node.argument(i).start(),
                i -> node.argument(i).end());
    }

    private List<Formula> formulas(SyntaxNode node) {
        List<Formula> parts = new ArrayList<>();
        for (SyntaxNode argument : node.arguments()) {
            parts.add(formula(argument));
        }
        return parts;
    }

    private static Formula stride(SyntaxNode node, BigInteger period, Term term) {
        Formula stride = new Formula.Stride(period.abs(), term);
        Sign sign = node.sign().sign();
        boolean negated = sign == Sign.NOT_DIVIDES || sign == Sign.INCONGRUENT || sign == Sign.UNEQUAL;
        return negated ? Formula.not(stride) : stride;
    }

    private Formula quantifier(SyntaxNode node) {
        BigInteger from = number(node.argument(1), "end of a range");
        BigInteger to = number(node.argument(2), "end of a range");
        BigInteger outer = cases;
        cases = cases.multiply(to.subtract(from).max(BigInteger.ZERO).add(BigInteger.ONE));
        if (InputLimits.expandsTooFar(cases)) {
            throw InputLimits.tooWide(source, node.start(), node.argument(2).end());
        }
        Variable index = scope.bind(node.argument(0));
        Formula body = formula(node.argument(3));
        scope.unbind();
        cases = outer;
        if (from.compareTo(to) > 0) {
            return Formula.of(node.form() == Form.FORALL);
        }
        return node.form() == Form.EXISTS
                ? new Formula.Exists(index, from, to, body)
                : Formula.not(new Formula.Exists(index, from, to, Formula.not(body)));
    }

    private Formula chain(SyntaxNode node) {
        if (node.signs().size() == 1
                && (node.sign().is(Sign.EQUAL) || node.sign().is(Sign.UNEQUAL))) {
            Formula equality = specialEquality(
                    node.argument(0).ungrouped(), node.argument(1).ungrouped());
            if (equality != null) {
                return node.sign().is(Sign.EQUAL) ? equality : Formula.not(equality);
            }
        }
        boolean up = node.signs().stream().anyMatch(sign -> sign.is(Sign.AT_MOST) || sign.is(Sign.LESS));
        boolean down = node.signs().stream().anyMatch(sign -> sign.is(Sign.AT_LEAST) || sign.is(Sign.GREATER));
        if ((up && down)
                || node.signs().stream().filter(sign -> sign.is(Sign.UNEQUAL)).count() > 1) {
            throw about(node, "is a chain that can be read in two ways", "write its comparisons one by one");
        }
        List<Formula> parts = new ArrayList<>();
        Fraction left = term(node.argument(0));
        for (int i = 0; i < node.signs().size(); i++) {
            Fraction right = term(node.argument(i + 1));
            Term difference =
                    Fraction.sum(BigInteger.ONE, left, MINUS_ONE, right).numerator();
            parts.add(Operators.compare(difference, node.signs().get(i).sign()));
            links.add(new Link(node, i, parts.get(i)));
            left = right;
        }
        return finder.joined(
                Formula.and(parts),
                parts,
                i -> node.argument(i).start(),
                i -> node.argument(i + 1).end());
    }

    /** An equality of formulas, or of a remainder and a number; null for any other. */
    private @Nullable Formula specialEquality(SyntaxNode left, SyntaxNode right) {
        if (left.form().isFormula() || right.form().isFormula()) {
            return Formula.iff(formula(left), formula(right));
        }
        SyntaxNode remainder = left.form() == Form.MOD ? left : right;
        SyntaxNode value = left.form() == Form.MOD ? right : left;
        if (remainder.form() != Form.MOD || !value.isNumeral()) {
            return null;
        }
        return Operators.hasRemainder(
                whole(remainder.argument(0)), divisor(remainder.argument(1), "modulus"), number(value, "remainder"));
    }

    private Fraction term(SyntaxNode node) {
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
                yield bounded(node, (d.signum() < 0 ? numerator.negate() : numerator).divide(d.abs()));
            }
            default -> Fraction.of(integer(node));
        };
    }

    /** The forms whose value is always whole. */
    private Term integer(SyntaxNode node) {
        return switch (node.form()) {
            case NUMBER -> {
                if (node.sign().text().length() > InputLimits.DIGITS) {
                    throw InputLimits.tooLong(source, node.start(), node.end());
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
            case ITE -> Conditional.of(formula(node.argument(0)), whole(node.argument(1)), whole(node.argument(2)));
            default -> throw about(node, "is a formula, not a number", "write ite(…, 1, 0) to count it");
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
            throw about(node, "is not linear", "one factor must be a number");
        }
        budget.tick(other.size());
        return bounded(
                node,
                new Fraction(other.times(factor.constant()), left.denominator().multiply(right.denominator())));
    }

    private Fraction bounded(SyntaxNode node, Fraction value) {
        if (!InputLimits.fits(value.numerator())
                || !InputLimits.fits(value.denominator().bitLength())) {
            throw InputLimits.tooLong(source, node.start(), node.end());
        }
        return value;
    }

    private Term power(SyntaxNode node) {
        Term base = whole(node.argument(0));
        Term exponent = whole(node.argument(1));
        if (!base.isConstant() || !exponent.isConstant() || exponent.constant().signum() < 0) {
            throw about(node, "is not linear", "only a number can be raised, to a natural number");
        }
        BigInteger n = exponent.constant();
        if (n.bitLength() >= Integer.SIZE
                || !InputLimits.fits(n.longValue() * (base.constant().abs().bitLength() - 1))) {
            throw InputLimits.tooLong(source, node.start(), node.end());
        }
        BigInteger value = base.constant().pow(n.intValue());
        budget.tick(value.bitLength());
        return bounded(node, Fraction.of(Term.constant(value))).numerator();
    }

    private Term whole(SyntaxNode node) {
        Fraction value = term(node);
        if (!value.denominator().equals(BigInteger.ONE)) {
            throw about(node, "need not be an integer", "round it with ceil(…) or floor(…), or use div");
        }
        return value.numerator();
    }

    private BigInteger number(SyntaxNode node, String role) {
        boolean stride = role.equals("period");
        Term value = whole(node);
        if (!value.isConstant()) {
            throw about(node, "is not a number", "the " + role + " must be one" + (stride ? ", and ∨ is ||" : ""));
        }
        return value.constant();
    }

    private BigInteger divisor(SyntaxNode node, String role) {
        BigInteger value = number(node, role);
        if (value.signum() == 0) {
            throw source.error(node.start(), node.end(), "the " + role + " is zero", "use any other number");
        }
        return value;
    }

    private SyntaxError about(SyntaxNode node, String predicate, String mend) {
        return Scope.about(source, node, predicate, mend);
    }
}
