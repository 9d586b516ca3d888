package splinterview.explain.blackboard;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import splinterview.explain.Phrase;
import splinterview.explain.blackboard.Blackboard.Assignment;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.narration.RealRange;
import splinterview.logic.Integers;
import splinterview.logic.Model;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.search.Move;
import splinterview.search.Step;
import splinterview.syntax.MathText;

/** Builds a model back up: each variable takes a value that fits those of the variables eliminated after it. */
final class BackSubstitution {
    /** A variable's elimination by an equality with a unit coefficient, or by the projection of its bounds. */
    private record Elimination(int rule, Variable variable, List<Fact> facts) {}

    private BackSubstitution() {}

    /** Empty if the search eliminated nothing, as branch and cut does not. */
    static List<Assignment> of(Timeline timeline, Model solution) {
        Deque<Elimination> path = successfulPath(timeline);
        Model model = solution;
        for (Elimination elimination : (Iterable<Elimination>) path::descendingIterator) {
            if (timeline.fact(elimination.rule()).map(Fact::justification).orElse(null)
                    instanceof Justification.Rename rename) {
                model = model.with(rename.sigma(), model.value(rename.definition()));
            }
        }
        List<Assignment> assignments = new ArrayList<>();
        Set<Variable> known = new HashSet<>();
        for (Elimination elimination : path) {
            Variable x = elimination.variable();
            known.add(x);
            for (Fact fact : elimination.facts()) {
                for (Variable free : Variables.of(fact.term())) {
                    if (known.add(free)) {
                        assignments.add(assignment(Phrase.of("no fact with {} is left", free), free, model));
                    }
                }
            }
            assignments.add(assignment(reason(elimination, model), x, model));
        }
        return assignments;
    }

    /** The eliminations that led to the solution, latest first. A hole or a closed branch undoes those before it. */
    private static Deque<Elimination> successfulPath(Timeline timeline) {
        Deque<Elimination> path = new ArrayDeque<>();
        for (int rule = 0; rule < timeline.size(); rule++) {
            Step.Action action = timeline.action(rule);
            Fact fact = timeline.fact(rule).orElse(null);
            if (action instanceof Step.Retreat) {
                undoFrom(timeline.cause(rule).orElseThrow(), path);
            } else if (fact != null && fact.justification() instanceof Justification.Assume assume) {
                undoFrom(timeline.opening(assume.split()), path);
            } else if (fact != null && fact.justification() instanceof Justification.Rename rename) {
                path.push(new Elimination(rule, rename.variable(), List.of(fact)));
                finishPivot(timeline, rule + 1, path);
            } else if (action instanceof Step.Choose choose && !(choose.option().move() instanceof Move.Splinter)) {
                Variable x = choose.option().variable().orElseThrow();
                List<Fact> facts = timeline.premises(rule).stream()
                        .map(premise -> timeline.fact(premise).orElseThrow())
                        .toList();
                if (choose.option().move() instanceof Move.Project
                        || Integers.isUnit(facts.get(0).term().coefficient(x))) {
                    path.push(new Elimination(rule, x, facts));
                }
            }
        }
        return path;
    }

    /** After a Rename the search goes on with the rewritten pivot, and records no choice for that. */
    private static void finishPivot(Timeline timeline, int rule, Deque<Elimination> path) {
        Fact pivot = timeline.fact(rule).orElseThrow().scaled();
        SystemReplay.unitVariable(pivot).ifPresent(x -> path.push(new Elimination(rule, x, List.of(pivot))));
    }

    private static void undoFrom(int rule, Deque<Elimination> path) {
        while (!path.isEmpty() && path.element().rule() >= rule) {
            path.pop();
        }
    }

    private static MathText reason(Elimination elimination, Model model) {
        Variable x = elimination.variable();
        Fact first = elimination.facts().get(0);
        if (!first.isEquality()) {
            return RealRange.of(x, elimination.facts(), model);
        }
        return Phrase.sentence("{} = {}", x, Terms.solve(first.term(), x));
    }

    private static Assignment assignment(MathText reason, Variable x, Model model) {
        return new Assignment(reason, Phrase.of("{} = {}", x, model.value(x)));
    }
}
