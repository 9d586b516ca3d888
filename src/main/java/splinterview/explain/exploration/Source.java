package splinterview.explain.exploration;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import splinterview.engine.guide.Guide;
import splinterview.limits.Budget;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.syntax.horn.HornReader;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.smtlib.Script.QueryCommand;
import splinterview.syntax.source.ParsedQuery;

/**
 * The user's text, exactly as typed, and the cut in it that is looked at. The text need not parse. All numbers count
 * from 0. A query, round or cut that an edit has taken away stands for the last one.
 */
public sealed interface Source {
    /** Horn clauses, or else a script. */
    static Source ofSmtLib(String text) {
        return HornReader.isHorn(text) ? Horn.of(text) : Script.of(text);
    }

    /**
     * The query that is looked at; for a loop, the unrolling of the round.
     *
     * @throws splinterview.syntax.SyntaxError if the text has a fault
     */
    ParsedQuery parsed(Budget budget);

    default Query query(Budget budget) {
        return parsed(budget).query();
    }

    /** The cut that is looked at. */
    CutAddress address();

    /** The same text at another cut. Numbers that this kind of source has no use for are passed over. */
    Source at(CutAddress address);

    /** Whether the text is SMT-LIB, and not the notation of problem files. */
    default boolean isSmtLib() {
        return this instanceof Script || this instanceof Horn;
    }

    /** A loop starts with the guide "auto", as on the command line. */
    default Guide defaultGuide() {
        return Guide.NONE.withAuto(this instanceof Program);
    }

    /** Whether the two differ at most in the cut that is looked at. */
    default boolean isSameText(Source other) {
        return at(other.address()).equals(other);
    }

    /** Every kind but a pair is the contents of one editor. */
    sealed interface SingleText extends Source {
        String text();

        SingleText withText(String text);
    }

    /** A transition system, which is model checked round by round. */
    sealed interface Program extends SingleText {
        int round();

        int cut();

        @Override
        default CutAddress address() {
            return new CutAddress(0, round(), cut());
        }

        /** Throws a {@link splinterview.syntax.SyntaxError} if the text has a fault. */
        default TransitionSystem system(Budget budget) {
            return this instanceof Horn
                    ? TransitionSystem.of(HornReader.read(text(), budget), budget)
                    : TransitionSystem.of(Itp.loop(text(), budget), budget);
        }

        /** Which rounds there are shows only in model checking, so this is slow. */
        @Override
        default ParsedQuery parsed(Budget budget) {
            return SolvedExploration.of(Exploration.of(this), budget)
                    .result()
                    .guided()
                    .original();
        }
    }

    /** The contents of the two editors. */
    record Pair(String a, String b) implements Source {
        public String text(Side side) {
            return side == Side.A ? a : b;
        }

        public Pair with(Side side, String text) {
            return side == Side.A ? new Pair(text, b) : new Pair(a, text);
        }

        @Override
        public ParsedQuery parsed(Budget budget) {
            return Itp.pair(a, b, budget);
        }

        @Override
        public CutAddress address() {
            return CutAddress.FIRST;
        }

        @Override
        public Pair at(CutAddress address) {
            return this;
        }
    }

    /**
     * An SMT-LIB script with interpolation queries, or with assertions alone.
     *
     * @param dealtToA for a script with no query, the assertions that the user gave to A; B has the others
     */
    record Script(String text, int query, int cut, Set<Integer> dealtToA) implements SingleText {
        public Script {
            dealtToA = Collections.unmodifiableSet(new TreeSet<>(dealtToA));
        }

        /** The first cut of the first query; with no query, the first assertion against the others. */
        public static Script of(String text) {
            return new Script(text, 0, 0, Set.of(0));
        }

        @Override
        public Script withText(String text) {
            return new Script(text, query, cut, dealtToA);
        }

        Optional<QueryCommand> asked(splinterview.syntax.smtlib.Script read) {
            List<QueryCommand> all = read.queries();
            return all.isEmpty() ? Optional.empty() : Optional.of(all.get(Math.min(query, all.size() - 1)));
        }

        @Override
        public ParsedQuery parsed(Budget budget) {
            return splinterview.syntax.smtlib.Script.read(text, budget).parsed(query, dealtToA);
        }

        @Override
        public CutAddress address() {
            return new CutAddress(query, 0, cut);
        }

        @Override
        public Script at(CutAddress address) {
            return new Script(text, address.query(), address.cut(), dealtToA);
        }
    }

    /** The {@code part NAME:} sections of a problem file, without its headers. */
    record Sequence(String text, int cut) implements SingleText {
        public static Sequence of(String text) {
            return new Sequence(text, 0);
        }

        @Override
        public Sequence withText(String text) {
            return new Sequence(text, cut);
        }

        @Override
        public ParsedQuery parsed(Budget budget) {
            return Itp.query(text, budget);
        }

        @Override
        public CutAddress address() {
            return CutAddress.FIRST.withCut(cut);
        }

        @Override
        public Sequence at(CutAddress address) {
            return new Sequence(text, address.cut());
        }
    }

    /** The {@code init:}, {@code step:} and {@code bad:} sections of a problem file, without its headers. */
    record Loop(String text, int round, int cut) implements Program {
        public static Loop of(String text) {
            return new Loop(text, CutAddress.LAST_ROUND, 0);
        }

        @Override
        public Loop withText(String text) {
            return new Loop(text, round, cut);
        }

        @Override
        public Loop at(CutAddress address) {
            return new Loop(text, address.round(), address.cut());
        }
    }

    /** Linear Horn clauses in SMT-LIB. */
    record Horn(String text, int round, int cut) implements Program {
        public static Horn of(String text) {
            return new Horn(text, CutAddress.LAST_ROUND, 0);
        }

        @Override
        public Horn withText(String text) {
            return new Horn(text, round, cut);
        }

        @Override
        public Horn at(CutAddress address) {
            return new Horn(text, address.round(), address.cut());
        }
    }
}
