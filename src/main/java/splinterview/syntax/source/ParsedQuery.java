package splinterview.syntax.source;

import java.util.List;
import splinterview.logic.Query;

/** A query, with the places of its conjuncts in the text that it was read from. */
public record ParsedQuery(Query query, SourceMap sourceMap) {
    /** The conjuncts of the part with this index. */
    public List<Conjunct> conjuncts(int part) {
        return sourceMap.conjuncts(query.parts().get(part).assertions());
    }
}
