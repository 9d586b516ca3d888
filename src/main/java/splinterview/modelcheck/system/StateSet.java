package splinterview.modelcheck.system;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import splinterview.logic.Formula;

/**
 * A set of states, such as a frame or an invariant: for each location, a formula over its variables. It holds the state
 * of {@link Location#ENTRY}, and none of a location that is not listed.
 */
public record StateSet(Map<Location, Formula> formulas) {
    public StateSet {
        formulas = Collections.unmodifiableMap(new LinkedHashMap<>(formulas));
    }

    public static StateSet of(Collection<Location> locations, Function<Location, Formula> formula) {
        Map<Location, Formula> formulas = new LinkedHashMap<>();
        locations.forEach(location -> formulas.put(location, formula.apply(location)));
        return new StateSet(formulas);
    }

    public Formula at(Location location) {
        return formulas.getOrDefault(location, Formula.of(location.equals(Location.ENTRY)));
    }

    public boolean contains(State state) {
        return state.values().satisfies(at(state.location()));
    }
}
