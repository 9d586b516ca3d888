package splinterview.ui.editor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import splinterview.engine.versions.Renaming;
import splinterview.explain.exploration.Source;
import splinterview.limits.Budget;
import splinterview.logic.Query;
import splinterview.logic.Variable;
import splinterview.syntax.SourceText;
import splinterview.syntax.Token;
import splinterview.syntax.horn.HornClause;
import splinterview.syntax.horn.HornReader;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.itp.TypedLoop;
import splinterview.syntax.smtlib.Script;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.ParsedQuery;
import splinterview.syntax.source.Warning;

/** The user's text, read for the editors: its conjuncts with their places, numbered part by part, and its warnings. */
final class SourceReading {
    final Source source;

    /** For a typed loop, its three sections as a sequence; empty for Horn clauses. */
    final Optional<Query> query;

    final Optional<Script> script;
    final List<HornClause> clauses;
    final List<Warning> warnings;
    final List<Conjunct> placed = new ArrayList<>();

    private final Map<Conjunct, BitSet> numbers = new HashMap<>();
    private Optional<ConjunctIndex> ofLoop = Optional.empty();

    private SourceReading(
            Source source, Optional<ParsedQuery> parsed, Optional<Script> script, List<HornClause> clauses) {
        this.source = source;
        this.query = parsed.map(ParsedQuery::query);
        this.script = script;
        this.clauses = clauses;
        this.warnings = parsed.map(read -> read.sourceMap().warnings())
                .map(found -> withHeaders(found, source))
                .orElse(List.of());
        parsed.ifPresent(read -> {
            for (int part = Conjunct.BACKGROUND; part < read.query().parts().size(); part++) {
                for (Conjunct conjunct : read.conjuncts(part)) {
                    numbers.computeIfAbsent(conjunct, key -> new BitSet()).set(placed.size());
                    placed.add(conjunct);
                }
            }
        });
    }

    /** Throws a {@link splinterview.syntax.SyntaxError} if the text has a fault. */
    static SourceReading of(Source source, Budget budget) {
        if (source instanceof Source.Pair pair) {
            return typed(source, Itp.pair(pair.a(), pair.b(), budget));
        }
        if (source instanceof Source.Script text) {
            Script script = Script.read(text.text(), budget);
            return new SourceReading(
                    source, Optional.of(script.parsed(text.query(), text.dealtToA())), Optional.of(script), List.of());
        }
        if (source instanceof Source.Horn horn) {
            return new SourceReading(
                    source,
                    Optional.empty(),
                    Optional.empty(),
                    HornReader.read(horn.text(), budget).clauses());
        }
        if (source instanceof Source.Sequence sequence) {
            return typed(source, Itp.query(sequence.text(), budget));
        }
        TypedLoop loop = Itp.loop(((Source.Loop) source).text(), budget);
        List<Query.Part> sections = List.of(
                new Query.Part("init", loop.init(), List.of()),
                new Query.Part("step", loop.step(), List.of(0)),
                new Query.Part("bad", loop.bad(), List.of(1)));
        SourceReading reading = typed(source, new ParsedQuery(new Query(sections, List.of()), loop.sourceMap()));
        reading.ofLoop = Optional.of(
                new ConjunctIndex(reading.placed.stream().map(Conjunct::formula).toList(), budget));
        return reading;
    }

    private static SourceReading typed(Source source, ParsedQuery parsed) {
        return new SourceReading(source, Optional.of(parsed), Optional.empty(), List.of());
    }

    /** The window has controls for what a file's headers say, so a header typed among the sections does nothing. */
    private static List<Warning> withHeaders(List<Warning> found, Source source) {
        List<Warning> all = new ArrayList<>(found);
        if (source instanceof Source.SingleText typed && !source.isSmtLib()) {
            SourceText text = new SourceText(typed.text());
            for (Token token : Itp.fileTokens(typed.text())) {
                if (token.kind() == Token.Kind.LABEL
                        && !Itp.startsWithSection(typed.text().substring(token.start(), token.end()))) {
                    all.add(Warning.about(
                            text,
                            token.start(),
                            token.end(),
                            "has an effect only in a file; here, use the toolbar or the menus"));
                }
            }
        }
        return all;
    }

    /** Whether this is the reading of the other source too, which may look at another cut or round. */
    boolean reads(Source other) {
        return source.isSameText(other)
                && source.address().query() == other.address().query();
    }

    /** A guide names the conjuncts of a query, and those of a loop are copied into each unrolling. */
    boolean canSwitchOff() {
        return !(source instanceof Source.Program);
    }

    /** The numbers of these conjuncts of the query that was solved, which for a loop is an unrolling. */
    BitSet numbers(Collection<Conjunct> conjuncts, Query solved, Budget budget) {
        BitSet found = new BitSet();
        for (Conjunct conjunct : conjuncts) {
            budget.tick();
            if (ofLoop.isEmpty()) {
                found.or(numbers.getOrDefault(conjunct, new BitSet()));
            } else {
                int section = conjunct.part() == 0 ? 0 : conjunct.part() == solved.cuts() ? 2 : 1;
                Renaming typed =
                        new Renaming(variable -> asTyped(variable, section == 1 ? conjunct.part() : -1), budget);
                found.or(ofLoop.get().having(typed.apply(conjunct.formula()), section(section)));
            }
        }
        return found;
    }

    /** In an unrolling x_k is x after k steps, which the k-th step calls x'. */
    static Variable asTyped(Variable variable, int step) {
        String name = variable.name();
        return new Variable(name.replaceFirst("_[0-9]+$", name.endsWith("_" + step) ? "'" : ""), variable.kind());
    }

    private BitSet section(int part) {
        BitSet members = new BitSet();
        for (int i = 0; i < placed.size(); i++) {
            members.set(i, placed.get(i).part() == part);
        }
        return members;
    }
}
