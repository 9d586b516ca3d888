package splinterview.ui.gallery;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Sample;
import splinterview.explain.exploration.Samples;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Theme;

/** A card for each sample, chapter by chapter. */
public final class GalleryView extends BorderPane {
    /** A click on a card, or Enter, hands its sample to the consumer. */
    public GalleryView(Consumer<Exploration> open) {
        List<Sample> samples = Samples.all();
        Map<String, List<Sample>> chapters = samples.stream()
                .collect(Collectors.groupingBy(Sample::chapter, LinkedHashMap::new, Collectors.toList()));
        VBox page = Controls.column("chapters");
        chapters.forEach((chapter, members) -> {
            CardGrid shelf = new CardGrid();
            members.forEach(
                    sample -> shelf.getChildren().add(new SampleCard(samples.indexOf(sample) + 1, sample, open)));
            page.getChildren().addAll(Controls.label(chapter, "heading", "chapter"), shelf);
        });
        setCenter(Controls.scrolling(page));
        getStylesheets().add(Theme.sheet("gallery"));
    }
}
