package splinterview;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import splinterview.engine.Solution;

/** The cuts of a result, with what else is known of them: the released record {@code Result} can gain no component. */
final class ResultCuts extends AbstractList<Solution> implements RandomAccess {
    private final List<Solution> solutions;
    private final boolean checked;

    ResultCuts(List<Solution> solutions, boolean checked) {
        this.solutions = solutions;
        this.checked = checked;
    }

    List<Solution> solutions() {
        return solutions;
    }

    boolean checked() {
        return checked;
    }

    @Override
    public Solution get(int cut) {
        return solutions.get(cut);
    }

    @Override
    public int size() {
        return solutions.size();
    }
}
