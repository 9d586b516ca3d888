package splinterview.ui.splinters;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.experiment.InputConstant;
import splinterview.explain.exploration.experiment.Sweep;
import splinterview.explain.exploration.experiment.Trial;
import splinterview.ui.model.Workspace;

/** The sweep on show. It outlasts the loading of one of its values, and ends with any other edit of the text. */
final class SweepModel {
    final ObjectProperty<Optional<Sweep>> sweep = new SimpleObjectProperty<>(Optional.empty());
    final TrialRunner trials = new TrialRunner();

    private final Workspace workspace;
    /** What the runs of the sweep have in common, apart from the text. */
    private Exploration base = Exploration.BLANK;

    SweepModel(Workspace workspace) {
        this.workspace = workspace;
    }

    void start(Sweep wanted) {
        Exploration varied = Trial.base(workspace.exploration());
        base = varied;
        trials.start(wanted.size(), index -> wanted.variant(varied, index));
        sweep.set(Optional.of(wanted));
    }

    /** Follows the workspace, whose text has these numbers: other settings or guides run the sweep again. */
    void follow(List<InputConstant> constants) {
        sweep.get().ifPresent(running -> {
            if (constant(constants).isEmpty()) {
                trials.clear();
                sweep.set(Optional.empty());
            } else if (!base.equals(Trial.base(workspace.exploration()).withSource(base.source()))) {
                start(running);
            }
        });
    }

    /** The swept number among those of today's text, if that differs from the sweep's in this number at most. */
    Optional<InputConstant> constant(List<InputConstant> constants) {
        return sweep.get()
                .map(Sweep::constant)
                .flatMap(swept -> constants.stream()
                        .filter(now -> now.side().equals(swept.side())
                                && now.numeral().start() == swept.numeral().start()
                                && now.source().equals(swept.withValue(now.value())))
                        .findFirst());
    }

    /** The run whose text is in the editors. */
    OptionalInt current() {
        Source source = workspace.exploration().source();
        return IntStream.range(0, trials.done.size())
                .filter(index -> trials.done.get(index).exploration().source().equals(source))
                .findFirst();
    }

    void load(int index) {
        if (index >= 0 && index < trials.done.size()) {
            Exploration variant = trials.done.get(index).exploration();
            workspace.perform(
                    "Sweep",
                    workspace
                            .exploration()
                            .withSource(variant.source())
                            .withSettings(variant.settings())
                            .withPlace(Place.END));
        }
    }

    /** The results so far as tab-separated values, for a spreadsheet. */
    String table() {
        StringBuilder table = new StringBuilder("value\tverdict\tsteps\tPugh’s count\tsplinters tried\tsize\tresult\n");
        for (int i = 0; i < trials.done.size(); i++) {
            Trial trial = trials.done.get(i);
            BigInteger value = sweep.get().orElseThrow().value(i);
            String size = trial.size().isPresent() ? Long.toString(trial.size().getAsLong()) : "";
            table.append(value + "\t" + trial.verdict().word() + "\t" + trial.steps() + "\t" + trial.pughsCount() + "\t"
                    + trial.tried() + "\t" + size + "\t" + trial.result() + "\n");
        }
        return table.toString();
    }
}
