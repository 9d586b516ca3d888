package splinterview.ui.rounds;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.BorderPane;
import splinterview.explain.cuts.ColumnWords;
import splinterview.explain.rounds.OwnInvariant;
import splinterview.explain.rounds.RoundScenes;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.system.Location;
import splinterview.ui.geometry.PlotPane;
import splinterview.ui.model.Appearance;
import splinterview.ui.model.Background;
import splinterview.ui.widgets.Controls;

/** The states of one location, with the frames of a round or the user's own invariant. */
final class StatesPlot extends BorderPane {
    private final PlotPane plot;
    private final ChoiceBox<Location> locations = new ChoiceBox<>();
    private final Background preparing = new Background();
    private Optional<Verification> verification = Optional.empty();
    private Optional<RoundScenes> scenes = Optional.empty();
    private Optional<OwnInvariant.Tested> own = Optional.empty();
    private int round;

    StatesPlot(Appearance appearance) {
        plot = new PlotPane(appearance);
        setCenter(plot);
        setMinSize(0, 0);
        plot.lead(List.of(Controls.described(locations, "The predicate whose states are drawn")));
        locations.valueProperty().addListener((property, before, location) -> {
            if (location != null) {
                prepare(location);
            }
        });
    }

    @SuppressWarnings("ReferenceEquality") // The same rounds are the same object, and comparing them whole is slow.
    void show(Verification next, int nextRound, Optional<OwnInvariant.Tested> nextOwn) {
        boolean sameView = own.isEmpty() && nextOwn.isEmpty();
        boolean unchanged = round == nextRound && own.equals(nextOwn);
        round = nextRound;
        own = nextOwn;
        if (verification.filter(old -> old == next).isPresent()) {
            if (!unchanged) {
                draw(sameView);
            }
            return;
        }
        verification = Optional.of(next);
        scenes = Optional.empty();
        preparing.discard();
        locations.setValue(null);
        locations.getItems().setAll(next.contracted().locations());
        Controls.present(locations, locations.getItems().size() > 1);
        RoundScenes.firstLocation(next)
                .ifPresentOrElse(
                        locations::setValue, () -> plot.fail("No location loops, so there are no frames to draw."));
    }

    private void prepare(Location location) {
        verification.ifPresent(known -> preparing.submit(
                budget -> new RoundScenes(known, location, budget),
                ready -> {
                    scenes = Optional.of(ready);
                    draw(false);
                },
                reason -> plot.fail("The states cannot be drawn: " + reason + ".")));
    }

    private void draw(boolean sameView) {
        scenes.map(ready -> own.map(ready::scene).orElseGet(() -> ready.scene(round)))
                .ifPresent(scene -> plot.show(scene, ColumnWords.ALL_SHARED, sameView));
    }
}
