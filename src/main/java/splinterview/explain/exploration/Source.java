package splinterview.explain.exploration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import splinterview.engine.Answer;
import splinterview.engine.Engine;
import splinterview.engine.Settings;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.search.Steering;
import splinterview.syntax.itp.Itp;

/** The user's text, exactly as typed. It need not parse. */
public sealed interface Source {
    /**
     * The pair to solve.
     *
     * @param settings for the earlier cuts of a sequence or tree, whose interpolants are part of the pair
     * @throws splinterview.syntax.SyntaxError if the text has a fault
     */
    Problem problem(Settings settings, Budget budget);

    /** The contents of the two editors. */
    record Pair(String a, String b) implements Source {
        public String text(Side side) {
            return side == Side.A ? a : b;
        }

        public Pair with(Side side, String text) {
            return side == Side.A ? new Pair(text, b) : new Pair(a, text);
        }

        @Override
        public Problem problem(Settings settings, Budget budget) {
            return Itp.problem(a, b, budget);
        }
    }

    /**
     * An SMT-LIB script, and the pair in it that is looked at. All numbers count from 0. A query or a cut that an edit
     * has taken away stands for the last one.
     *
     * @param dealtToA for a script with no query, the assertions that the user gave to A; B has the others
     */
    record Script(String text, int query, int cut, Set<Integer> dealtToA) implements Source {
        public Script {
            dealtToA = Collections.unmodifiableSet(new TreeSet<>(dealtToA));
        }

        /** The first cut of the first query; with no query, the first assertion against the others. */
        public static Script of(String text) {
            return new Script(text, 0, 0, Set.of(0));
        }

        public Script withText(String text) {
            return new Script(text, query, cut, dealtToA);
        }

        /** The query that is looked at, in the script as read from {@link #text}. */
        public Query chosen(splinterview.syntax.smtlib.Script read) {
            return read.queries().isEmpty()
                    ? read.deal(dealtToA)
                    : read.queries()
                            .get(Math.min(query, read.queries().size() - 1))
                            .query();
        }

        /** If the query is satisfiable, no cut has an interpolant, and the pair is that of the first. */
        @Override
        public Problem problem(Settings settings, Budget budget) {
            Query chosen = chosen(splinterview.syntax.smtlib.Script.read(text, budget));
            List<Formula> earlier = new ArrayList<>();
            while (earlier.size() < Math.min(cut, chosen.cuts() - 1)) {
                Answer answer = Engine.solve(chosen.nextCut(earlier), settings.withSteering(Steering.NONE), budget)
                        .answer();
                if (answer instanceof Answer.Satisfiable) {
                    break;
                }
                if (!(answer instanceof Answer.Interpolant interpolant)) {
                    String why = answer instanceof Answer.Unknown unknown ? unknown.reason() : "its result is unsound";
                    throw new LimitReached("this cut rests on cut " + (earlier.size() + 1) + ": " + why);
                }
                earlier.add(interpolant.formula());
            }
            return chosen.nextCut(earlier);
        }
    }
}
