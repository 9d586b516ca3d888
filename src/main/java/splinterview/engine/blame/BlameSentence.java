package splinterview.engine.blame;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import splinterview.engine.blame.AtomBlame.Claim;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Junction;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.solver.simplex.Farkas;
import splinterview.syntax.Printer;
import splinterview.syntax.source.Conjunct;

/** Says in words how an atom and its constant arise. */
final class BlameSentence {
    private static final Printer PRINTER = Printer.READABLE.capped(120);
    /** A longer list is shown by its first and last items. */
    private static final int MOST_LISTED = 8;

    private static final int LISTED_AT_EACH_END = 3;

    /** A conjunct with more characters is only counted. */
    private static final int LONGEST_QUOTED = 70;

    private final Formula atom;
    private final Side side;
    /** What the side gives: the atom for A, and its negation for B. */
    private final Formula goal;

    private final List<Formula> conjuncts;
    private final Budget budget;

    BlameSentence(Formula atom, Side side, List<Conjunct> conjuncts, Budget budget) {
        this.atom = atom;
        this.side = side;
        this.goal = side == Side.A ? atom : Formula.not(atom);
        this.conjuncts = conjuncts.stream().map(Conjunct::formula).toList();
        this.budget = budget;
    }

    /**
     * One to three sentences.
     *
     * @param literals those of one case of the conjuncts
     * @param source where the atom first enters the proof
     * @param share the side's part of the fact there
     */
    String write(Claim claim, List<Formula> literals, Optional<AtomSource> source, Optional<Formula> share) {
        if (atom instanceof Formula.Truth && claim == Claim.IMPLIED) {
            return side + " is inconsistent by itself, because of " + list(conjuncts) + ".";
        }
        String opening =
                side == Side.A ? "" : text(atom) + " is the negation of " + text(goal) + ", which comes from B. ";
        String rules =
                source.map(place -> rules(place, share) + rewritten(place)).orElse("");
        return opening
                + switch (claim) {
                    case IMPLIED -> implied(literals, rules);
                    case ONE_CASE ->
                        "In one case of " + side + ", " + sums(literals).orElseGet(() -> follows(literals) + rules);
                    case COMPUTED -> "The proof computes " + text(goal) + " from " + list(conjuncts) + "." + rules;
                    case MENTIONED ->
                        text(goal) + " was not traced to a conjunct, and no single case of " + side
                                + " was found to imply it. Its variables occur in " + list(conjuncts) + ".";
                };
    }

    private String implied(List<Formula> literals, String rules) {
        if (conjuncts.contains(goal)) {
            return follows(conjuncts);
        }
        return sums(conjuncts)
                .or(() -> sums(literals).map(sum -> follows(conjuncts) + " In the proof, " + sum))
                .orElseGet(() -> follows(conjuncts) + rules);
    }

    private String follows(List<Formula> premises) {
        if (premises.isEmpty()) {
            return text(goal) + " holds for all integers.";
        }
        return text(goal)
                + (premises.equals(List.of(goal))
                        ? " is given as it stands."
                        : " follows from " + list(premises) + ".");
    }

    /** What the rules of the proof do besides adding constraints. */
    private String rules(AtomSource source, Optional<Formula> share) {
        if (source.raw() instanceof Formula.Stride stride
                && share.orElse(null) instanceof Constraint sum
                && sum.isEquality()) {
            return " " + side + "'s part of the last equality is " + text(sum) + ", and the proof reads it modulo "
                    + stride.period() + ".";
        }
        for (int i = source.facts().size() - 1; i >= 0; i--) {
            Fact fact = source.facts().get(i);
            if (fact.justification() instanceof Justification.Assume) {
                return " It arises in the branch that assumes " + text(fact.plain()) + ".";
            }
            if (fact.justification() instanceof Justification.Tighten tighten) {
                return " On the way, the proof rounds " + text(tighten.premise().plain()) + " to " + text(fact.plain())
                        + ".";
            }
        }
        return "";
    }

    private String rewritten(AtomSource source) {
        Formula raw = source.raw();
        return ProofSources.isOverInput(raw) && !text(raw).equals(text(atom))
                ? " Before simplification, the rules have " + text(raw) + " there."
                : "";
    }

    /** The goal as sums of the premises: one for each bound, or one for an equality that is a sum of equalities. */
    private Optional<String> sums(List<Formula> premises) {
        if (premises.size() == 1 && AtomIndex.haveCommonBound(premises.get(0), goal)) {
            return Optional.empty();
        }
        if (goal instanceof Constraint equality && equality.isEquality()) {
            Term t = equality.term();
            Optional<FarkasSum> upper = FarkasSum.bounding(t, premises, budget);
            return upper.filter(sum ->
                            sum.total().isEquality() && isMultiple(sum.total().term(), t))
                    .map(sum -> sentence(equality, sum))
                    .or(() -> bounds(List.of(Constraint.atMostZero(t), Constraint.atMostZero(t.negate())), premises));
        }
        return bounds(goal instanceof Junction range && range.isAnd() ? range.parts() : List.of(goal), premises);
    }

    private static boolean isMultiple(Term sum, Term t) {
        return sum.times(t.gcd()).equals(t.times(sum.gcd()));
    }

    private Optional<String> bounds(List<Formula> bounds, List<Formula> premises) {
        List<String> sentences = new ArrayList<>();
        for (Formula bound : bounds) {
            if (bound instanceof Constraint constraint && !constraint.isEquality()) {
                FarkasSum.bounding(constraint.term(), premises, budget)
                        .ifPresent(sum -> sentences.add(sentence(constraint, sum)));
            }
        }
        return sentences.size() == bounds.size() ? Optional.of(String.join(" ", sentences)) : Optional.empty();
    }

    /** Every constraint is written with its constant on the right, so that the sides add up as they stand. */
    private String sentence(Constraint result, FarkasSum sum) {
        boolean mirrored = !written(result, false).equals(text(result))
                && (written(result, true).equals(text(result))
                        || summands(result.term(), 1).isConstant());
        Term total = sum.total().term();
        List<String> constraints = new ArrayList<>();
        List<String> constants = new ArrayList<>();
        for (Farkas.Summand<Constraint> summand : signed(sum, mirrored)) {
            BigInteger k = summand.factor();
            String factor = (constraints.isEmpty() ? (k.signum() < 0 ? "−" : "") : k.signum() < 0 ? "− " : "+ ")
                    + (Integers.isUnit(k) ? "" : k.abs() + "·");
            boolean atLeast = mirrored && !summand.tag().isEquality();
            BigInteger c = rightConstant(summand.tag().term(), atLeast);
            constraints.add(factor + "(" + written(summand.tag(), atLeast) + ")");
            if (c.signum() != 0 || constants.isEmpty() || sum.summands().size() <= MOST_LISTED) {
                boolean bracketed = c.signum() < 0 && !factor.isEmpty();
                constants.add(factor + (bracketed ? "(" + Printer.number(c) + ")" : Printer.number(c)));
            }
        }
        String added = elided(constraints, " ");
        String constant = elided(constants, " ");
        if (total.equals(result.term())) {
            return written(result, mirrored) + " is " + added + ", so the constant is " + constant + ".";
        }
        boolean exact = FarkasSum.normal(total).equals(FarkasSum.normal(result.term()));
        String how = !exact
                ? "That implies "
                : isMultiple(total, result.term())
                        ? "Scaling gives "
                        : "Dividing by " + total.gcd() + " and rounding gives ";
        return added + " is " + written(sum.total(), mirrored) + ", with the constant " + constant + ". " + how
                + written(result, mirrored) + ".";
    }

    /** An equality stays as the input has it, and may be subtracted. A summand that is added comes first. */
    private static List<Farkas.Summand<Constraint>> signed(FarkasSum sum, boolean mirrored) {
        List<Farkas.Summand<Constraint>> summands = new ArrayList<>();
        for (Farkas.Summand<Constraint> summand : sum.summands()) {
            boolean subtracted = mirrored && summand.tag().isEquality();
            summands.add(
                    subtracted
                            ? new Farkas.Summand<>(
                                    summand.tag(), summand.factor().negate())
                            : summand);
        }
        int first = IntStream.range(0, summands.size())
                .filter(i -> summands.get(i).factor().signum() > 0)
                .findFirst()
                .orElse(0);
        summands.add(0, summands.remove(first));
        return summands;
    }

    /** t ≤ 0 with the positive summands on the left; or mirrored, −t ≥ 0. */
    private static String written(Constraint constraint, boolean mirrored) {
        Term t = mirrored ? constraint.term().negate() : constraint.term();
        Term left = summands(t, 1).isConstant() ? t.linear() : summands(t, 1);
        String sign = constraint.isEquality() ? " = " : mirrored ? " ≥ " : " ≤ ";
        return PRINTER.string(left) + sign + PRINTER.string(left.minus(t));
    }

    private static Term summands(Term t, int sign) {
        return t.linear().filter(symbol -> t.coefficient(symbol).signum() == sign);
    }

    private static BigInteger rightConstant(Term t, boolean mirrored) {
        return mirrored ? t.constant() : t.constant().negate();
    }

    private static String list(List<Formula> formulas) {
        List<String> items = new ArrayList<>();
        formulas.stream()
                .map(BlameSentence::text)
                .filter(item -> item.length() <= LONGEST_QUOTED)
                .forEach(items::add);
        int longer = formulas.size() - items.size();
        if (longer > 0) {
            items.add(longer == 1 ? "one long conjunct" : longer + " long conjuncts");
        }
        if (items.size() < 2) {
            return items.isEmpty() ? "no conjunct" : items.get(0);
        }
        return elided(items.subList(0, items.size() - 1), ", ") + " and " + items.get(items.size() - 1);
    }

    private static String elided(List<String> items, String separator) {
        if (items.size() <= MOST_LISTED) {
            return String.join(separator, items);
        }
        return String.join(
                separator,
                String.join(separator, items.subList(0, LISTED_AT_EACH_END)),
                "… (" + (items.size() - 2 * LISTED_AT_EACH_END) + " more) …",
                String.join(separator, items.subList(items.size() - LISTED_AT_EACH_END, items.size())));
    }

    private static String text(Formula formula) {
        return PRINTER.string(formula);
    }
}
