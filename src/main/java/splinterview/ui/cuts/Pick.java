package splinterview.ui.cuts;

import splinterview.explain.cuts.CutColumn;
import splinterview.logic.Formula;
import splinterview.syntax.source.Conjunct;

/** What the user has clicked in the Cuts view. */
sealed interface Pick {
    /** With its versions. */
    Formula formula();

    /** An atom of an interpolant. */
    record OfInterpolant(CutColumn column, int cut, Formula formula) implements Pick {
        /** Columns are told apart by name, as comparing them whole is slow. */
        boolean isSame(Pick other) {
            return other instanceof OfInterpolant that
                    && cut == that.cut
                    && formula.equals(that.formula)
                    && column.name().equals(that.column.name());
        }
    }

    /** A conjunct of a part. */
    record OfPart(Conjunct conjunct) implements Pick {
        @Override
        public Formula formula() {
            return conjunct.formula();
        }
    }
}
