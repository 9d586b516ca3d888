package splinterview.syntax.source;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import splinterview.logic.Assertion;
import splinterview.logic.Query;

/**
 * A query, with the places of its conjuncts in the text that it was read from.
 *
 * @param named the assertions under each {@code :named} and group of a script
 */
public record ParsedQuery(Query query, SourceMap sourceMap, Map<String, List<Assertion>> named) {
    public ParsedQuery(Query query, SourceMap sourceMap) {
        this(query, sourceMap, Map.of());
    }

    /** A query that comes from no text. */
    public static ParsedQuery of(Query query) {
        return new ParsedQuery(query, new SourceMap(List.of(), List.of()));
    }

    /** Whether a part has several children, so that the query is a tree and no sequence. */
    public boolean hasFork() {
        return query.parts().stream().anyMatch(part -> part.children().size() > 1);
    }

    /** The conjuncts of the part with this index, or of {@link Conjunct#BACKGROUND}. */
    public List<Conjunct> conjuncts(int part) {
        return (part == Conjunct.BACKGROUND
                        ? query.background()
                        : query.parts().get(part).assertions())
                .stream()
                        .flatMap(assertion -> sourceMap.conjuncts(assertion).stream())
                        .map(conjunct -> conjunct.in(part))
                        .toList();
    }

    /** All different conjuncts in order, those of the background first. */
    public List<Conjunct> conjuncts() {
        return IntStream.range(Conjunct.BACKGROUND, query.parts().size())
                .mapToObj(this::conjuncts)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
