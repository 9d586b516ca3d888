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
import splinterview.logic.Substitution;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.InputLimits;
import splinterview.syntax.SourceText;
import splinterview.syntax.itp.SyntaxNode.Form;
import splinterview.syntax.notation.Operators;
import splinterview.syntax.notation.Polarity;
import splinterview.syntax.notation.Sign;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.ConjunctFinder;
import splinterview.syntax.source.Warning;

/** Turns one parsed line into an assertion. An unbounded existential becomes a new variable (Skolemization). */
final class Elaborator {
    /** The i-th link of a chain such as {@code 0 ≤ x ≤ 3}, and what it says. */
    record Link(SyntaxNode chain, int index, Formula formula) {}

    private static final BigInteger MINUS_ONE = BigInteger.ONE.negate();

    private final SourceText source;
    private final NameScope scope;
    private final Budget budget;
    private final Map<String, Formula> definedFormulas = new HashMap<>();
    private final TermElaborator terms;
    private final @Nullable SkolemNames skolems;
    private final List<Link> links = new ArrayList<>();
    private final ConjunctFinder finder = new ConjunctFinder();
    private BigInteger cases = BigInteger.ONE;

    /** With no Skolem names, as for a candidate interpolant, unbounded quantifiers are refused. */
    Elaborator(SourceText source, Map<String, NameScope.Use> uses, @Nullable SkolemNames skolems, Budget budget) {
        this.source = source;
        this.scope = new NameScope(source, uses);
        this.budget = budget;
        this.skolems = skolems;
        this.terms = new TermElaborator(source, scope, this::formula, budget);
    }

    Assertion assertion(SyntaxNode line) {
        return scope.assertion(formula(line, Polarity.POSITIVE), source.line(line.start()), budget);
    }

    /** Of the assertion that this line gave. */
    List<Conjunct> conjuncts(Assertion assertion, SyntaxNode line) {
        return finder.conjuncts(assertion, source, line.start(), line.end());
    }

    /** A term of a list. A formula counts as 1 where it holds, and else as 0. */
    Term item(SyntaxNode node) {
        SyntaxNode inner = node.ungrouped();
        return inner.form().isFormula() || (inner.form() == Form.NAME && scope.isBoolean(inner))
                ? Conditional.of(formula(inner), Term.constant(1), Term.ZERO)
                : terms.whole(inner);
    }

    /** Once the line has been read. */
    List<Warning> warnings(SyntaxNode line) {
        return Ambiguities.in(line, source, terms.inexact());
    }

    List<Link> links() {
        return links;
    }

    private Formula formula(SyntaxNode node) {
        return formula(node, Polarity.BOTH);
    }

    private Formula formula(SyntaxNode node, Polarity polarity) {
        budget.tick();
        return switch (node.form()) {
            case TRUTH -> Formula.of(node.sign().is(Sign.TRUE));
            case GROUP -> formula(node.argument(0), polarity);
            case NAME ->
                scope.isDefined(node)
                        ? scope.expand(node, definedFormulas, this::formula)
                        : new Formula.Proposition(scope.variable(node, Variable.Kind.BOOLEAN));
            case NOT -> Formula.not(formula(node.argument(0), polarity.flipped()));
            case AND, OR, IMPLIES -> junction(node, polarity);
            case XOR -> formulas(node).stream().reduce(Operators::xor).orElseThrow();
            case IFF -> {
                if (node.arguments().size() > 2) {
                    throw source.about(node, "is a chain that can be read in two ways", "add brackets");
                }
                yield Operators.allEquivalent(formulas(node));
            }
            case ITE ->
                Formula.ite(
                        formula(node.argument(0)),
                        formula(node.argument(1), polarity),
                        formula(node.argument(2), polarity));
            case CHAIN -> chain(node);
            case STRIDE -> stride(node, terms.divisor(node.argument(0), "period"), terms.whole(node.argument(1)));
            case CONGRUENCE -> {
                Term difference = terms.whole(node.argument(0)).minus(terms.whole(node.argument(1)));
                yield stride(node, terms.divisor(node.argument(2), "modulus"), difference);
            }
            case EXISTS, FORALL -> node.arguments().size() == 2 ? skolemized(node, polarity) : bounded(node, polarity);
            case WHERE -> {
                scope.define(node);
                yield formula(node.argument(0), polarity);
            }
            default -> {
                // An error inside the term is more useful than one about the missing relation, so it comes first.
                terms.term(node);
                throw source.about(node, "is a term, not a formula", "compare it with something, as in … <= 0");
            }
        };
    }

    private Formula junction(SyntaxNode node, Polarity polarity) {
        List<Formula> parts = new ArrayList<>();
        for (SyntaxNode argument : node.arguments()) {
            // Arrows group to the right: the last formula follows from all the others.
            boolean premise = node.form() == Form.IMPLIES
                    && parts.size() + 1 < node.arguments().size();
            parts.add(premise ? Formula.not(formula(argument, polarity.flipped())) : formula(argument, polarity));
        }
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

    private Formula skolemized(SyntaxNode node, Polarity polarity) {
        SyntaxNode name = node.argument(0);
        if (skolems == null || !polarity.makesExistential(node.form() == Form.EXISTS)) {
            throw source.about(
                    node.start(),
                    name.end(),
                    skolems == null ? "is unbounded" : "is unbounded, and says something of all integers here",
                    skolems == null
                            ? "give it a range, as in ∃ j ∈ {0..3}. x = 2j, or write a stride such as 2 | x"
                            : "give it a range, as in ∀ j ∈ {0..3}; only an ∃ that is not negated needs none");
        }
        Variable fresh = scope.introduce(skolems.fresh(name.sign().text()));
        Variable index = scope.bind(name);
        Formula body = formula(node.argument(1), polarity);
        scope.unbind();
        return new Substitution(Map.of(index, Term.of(fresh)), budget).apply(body);
    }

    private Formula bounded(SyntaxNode node, Polarity polarity) {
        BigInteger from = terms.number(node.argument(1), "end of a range");
        BigInteger to = terms.number(node.argument(2), "end of a range");
        BigInteger outer = cases;
        cases = cases.multiply(to.subtract(from).max(BigInteger.ZERO).add(BigInteger.ONE));
        if (InputLimits.expandsTooFar(cases)) {
            throw InputLimits.tooWide(source, node.start(), node.argument(2).end());
        }
        Variable index = scope.bind(node.argument(0));
        // Under a universal quantifier, an existential would need a new variable for each case.
        Formula body = formula(
                node.argument(3), polarity.makesExistential(node.form() == Form.EXISTS) ? polarity : Polarity.BOTH);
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
            throw source.about(node, "is a chain that can be read in two ways", "write its comparisons one by one");
        }
        List<Formula> parts = new ArrayList<>();
        Fraction left = terms.term(node.argument(0));
        for (int i = 0; i < node.signs().size(); i++) {
            Fraction right = terms.term(node.argument(i + 1));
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
                terms.whole(remainder.argument(0)),
                terms.divisor(remainder.argument(1), "modulus"),
                terms.number(value, "remainder"));
    }
}
