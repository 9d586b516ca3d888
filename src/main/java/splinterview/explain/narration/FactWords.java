package splinterview.explain.narration;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Timeline;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Justification;
import splinterview.proof.Split;
import splinterview.solver.omega.VariableBounds;

/** The arithmetic of a step that derives a fact. */
record FactWords(Timeline timeline, Passage out) {
    void explain(Fact fact) {
        Justification rule = fact.justification();
        if (rule instanceof Justification.Hyp hyp) {
            hypothesis(fact, hyp.hypothesis());
        } else if (rule instanceof Justification.Sum sum) {
            sum(fact, sum);
        } else if (rule instanceof Justification.Tighten tighten) {
            tighten(fact, term(tighten.premise()));
        } else if (rule instanceof Justification.Scale scale) {
            scale(fact, scale);
        } else if (rule instanceof Justification.Rename rename) {
            rename(fact, rename);
        } else if (rule instanceof Justification.Assume assume) {
            assume(fact, assume);
        }
        if (!fact.isPlain() && !(rule instanceof Justification.Rename)) {
            out.remark("With each σ of a Rename replaced by its definition, this is {}.", fact.plain());
        }
    }

    private void hypothesis(Fact fact, Hypothesis given) {
        String place = Phrase.place(
                given.side(),
                timeline.sources().map(sources -> sources.origin(given)).orElse(""));
        if (timeline.isLemma()) {
            out.say(
                    "To prove the lemma, suppose the opposite of each literal. This one is {}’s:",
                    timeline.side(given));
        } else if (given.source() instanceof Formula.Stride stride && fact.isEquality()) {
            out.say("{} has the stride {}.", place, stride)
                    .say(
                            "A multiple of {} cancels the term. A fresh variable, local to {}, says which one:",
                            stride.period(),
                            given.side());
        } else if (given.source().equals(fact.shown())) {
            String kind = fact.isEquality() ? "equality" : "inequality";
            out.say("{} gives this {}, with everything on the left:", place, kind);
        } else {
            out.say(
                    "{} has {}. Linear constraints stand in for it, and this is one:",
                    place,
                    Phrase.readable(given.source()));
        }
        out.result(fact);
        timeline.sources()
                .ifPresent(sources -> MethodWords.meanings(
                                given.source(), sources.pair().guided())
                        .forEach(meaning -> out.remark("{}", meaning)));
        if (!(given.source() instanceof Formula.Stride) && hasAuxiliary(fact.term())) {
            out.remark("A fresh variable names a part that is not linear, such as a quotient.");
        }
    }

    private boolean hasAuxiliary(Term term) {
        return !term.filter(symbol -> symbol instanceof Variable x && x.kind() == Variable.Kind.AUXILIARY)
                .isConstant();
    }

    private Term term(Fact fact) {
        return timeline.written(fact).term();
    }

    /** The factors of the sum, for premises written as the system in use writes them. */
    private List<BigInteger> factors(Fact fact, Justification.Sum sum) {
        if (timeline.annotation().orElse(null) instanceof PaperAnnotation paper
                && !paper.factors(fact).isEmpty()) {
            return paper.factors(fact);
        }
        return List.of(sum.k1().multiply(enlargement(sum.second())), sum.k2().multiply(enlargement(sum.first())));
    }

    private BigInteger enlargement(Fact fact) {
        return fact.term().isConstant()
                ? BigInteger.ONE
                : term(fact).gcd().divide(fact.term().gcd());
    }

    private void sum(Fact fact, Justification.Sum sum) {
        Term second = term(sum.second());
        if (sum.eliminated().isEmpty()) {
            out.say("Both facts hold, so this combination of them does:");
        } else if (sum.isProjection()) {
            out.say("Add an upper and a lower bound on {} so that it cancels:", variable(sum));
        } else if (sum.second().isEquality() && Integers.isUnit(second.coefficient(variable(sum)))) {
            Variable x = variable(sum);
            Term value = Terms.solve(second, x);
            out.say("The equality says {} = {}. Substituting that is the same as adding a multiple of it:", x, value);
        } else {
            out.say("Add a multiple of the equality so that {} cancels:", variable(sum));
        }
        List<BigInteger> k = factors(fact, sum);
        out.show(
                        "{} {} 0",
                        Phrase.combination(k.get(0), term(sum.first()), k.get(1), second),
                        fact.shown().relation().sign())
                .result(timeline.written(fact));
        if (fact.term().isConstant()) {
            out.say(fact.shown().isContradiction() ? "That is false." : "That is always true, so it says nothing.");
        } else if (sum.isProjection()) {
            exactness(fact, sum, k.get(0));
        }
    }

    private static Variable variable(Justification.Sum sum) {
        return sum.eliminated().orElseThrow();
    }

    private void exactness(Fact fact, Justification.Sum sum, BigInteger k1) {
        Variable x = variable(sum);
        BigInteger a = term(sum.first()).coefficient(x);
        BigInteger b = term(sum.second()).coefficient(x);
        if (VariableBounds.of(x, sum.premises()).isExact()) {
            out.say(
                    "This is exact: {} coefficient of {} is ±1, so an integer fits wherever a real number does.",
                    Integers.isUnit(a) || Integers.isUnit(b) ? "one" : "but for a common factor, one",
                    x);
        } else {
            // The distance between the bounds is −t/(k₁a), where k₁a is ab for the usual factors.
            out.say("This is inexact: the coefficients of {} are {} and {}, and neither is ±1.", x, a, b)
                    .say(
                            "In the thin part, {} ≤ {} ≤ 0, the bounds are less than 1 apart and may miss every integer.",
                            BigInteger.ONE.subtract(k1.multiply(a.abs())),
                            term(fact));
        }
    }

    private void tighten(Fact fact, Term before) {
        out.say(
                        "The term {} is always a multiple of {}. If it is at most {}, it is at most {}:",
                        before.linear(),
                        before.gcd(),
                        before.constant().negate(),
                        term(fact).constant().negate())
                .result(timeline.written(fact))
                .remark("The bound slides to the nearest integer points, and loses none of them.");
    }

    private void scale(Fact fact, Justification.Scale scale) {
        out.say(
                        "Every number in {} is a multiple of {}. The search divides by it, to keep them small:",
                        scale.premise(),
                        scale.g())
                .result(fact);
        if (Words.isSkippedScale(timeline, fact)) {
            out.say("The paper has no such rule, and goes on with {}.", timeline.written(fact));
        }
    }

    private void rename(Fact fact, Justification.Rename rename) {
        Term pivot = rename.pivot().term();
        Set<BigInteger> numbers = new LinkedHashSet<>();
        for (int i = 0; i < pivot.size(); i++) {
            numbers.add(pivot.coefficient(i));
        }
        numbers.add(pivot.constant());
        String remainders = numbers.stream()
                .filter(a -> a.signum() != 0)
                .map(a ->
                        Phrase.of("{} → {}", a, Integers.modHat(a, rename.m())).toString())
                .collect(Collectors.joining(",  "));
        out.say(
                        "In {} the coefficient of {} is {}, so m = {}. Take each number’s remainder modulo {} that is"
                                + " nearest to 0:",
                        rename.pivot(),
                        rename.variable(),
                        pivot.coefficient(rename.variable()),
                        rename.m(),
                        rename.m())
                .show("{}", remainders)
                .say("What is left is still a multiple of {}. Call it {}{}:", rename.m(), rename.m(), rename.sigma())
                .result(fact)
                .say("Now {} has a unit coefficient, and can be substituted.", rename.variable())
                .remark("This only changes variables: {} = {}.", rename.sigma(), rename.definition());
    }

    private void assume(Fact fact, Justification.Assume assume) {
        if (!(assume.split() instanceof Split.Splin splin)) {
            out.say("Suppose that {}:", Phrase.solved(fact.shown())).result(fact);
        } else if (fact.isEquality()) {
            out.say("Suppose that the bound {} holds with a slack of exactly {}:", splin.bound(), assume.branch())
                    .result(fact)
                    .say("An equality can be eliminated exactly, so this branch has one variable fewer.");
        } else {
            out.say(
                            "The splinters covered every slack up to {}. What remains is the bound {}, moved in by {}:",
                            splin.s(),
                            splin.bound(),
                            assume.branch())
                    .result(fact);
        }
        if (!term(fact).equals(fact.term())) {
            out.remark("The paper writes this as {}.", timeline.written(fact));
        }
    }
}
