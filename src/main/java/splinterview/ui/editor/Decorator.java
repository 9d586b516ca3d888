package splinterview.ui.editor;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fxmisc.richtext.model.StyleSpans;
import splinterview.explain.exploration.Place;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Resolution;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.Token;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.SolveStatus;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Showing;

/** Keeps one editor's colours, error and lit lines up to date, computing them in the background. */
final class Decorator {
    private final Workspace workspace;
    private final Editor editor;
    private final Set<Side> sides;
    private final Background colouring = new Background();
    private final Background lighting = new Background();

    /** For an editor that holds the text of these sides. */
    Decorator(Workspace workspace, Editor editor, Set<Side> sides) {
        this.workspace = workspace;
        this.editor = editor;
        this.sides = sides;
        Showing.refresh(
                editor, this::light, workspace.shownProperty(), workspace.placeProperty(), workspace.staleProperty());
    }

    void colour(Function<String, List<Token>> tokens, Supplier<Function<String, Optional<Locality.Role>>> roles) {
        String text = editor.text();
        Optional<SyntaxError> error = workspace.status() instanceof SolveStatus.Rejected rejected
                ? Optional.of(rejected.error())
                        .filter(fault -> sides.contains(fault.side().orElse(Side.A)))
                : Optional.empty();
        // An old message stays while the next text is read, or it would flicker at each key.
        if (!(workspace.status() instanceof SolveStatus.Solving)) {
            editor.report(error);
        }
        colouring.submit(
                budget -> {
                    StyleSpans<Collection<String>> styles = Colouring.of(text, tokens.apply(text), roles.get());
                    return error.map(fault -> Colouring.withError(styles, text, fault))
                            .orElse(styles);
                },
                styles -> editor.colour(text, styles),
                reason -> {});
    }

    /** Lights the lines that the selection rests on, if the text is still the one that was solved. */
    private void light() {
        Optional<Shown> shown = workspace
                .shown()
                .filter(any -> any.source().equals(workspace.exploration().source()));
        Place place = workspace.place();
        if (shown.isEmpty() || shown.get().size() == 0) {
            lighting.discard();
            editor.light(Set.of());
            return;
        }
        lighting.submit(budget -> lines(shown.get(), place), editor::light, reason -> editor.light(Set.of()));
    }

    private Set<Integer> lines(Shown shown, Place place) {
        Optional<Clause> clause = shown.course().clause(place);
        Set<Integer> lines = new HashSet<>();
        if (clause.isPresent()) {
            for (Clause ancestor : Resolution.ancestry(clause.get(), new HashSet<>())) {
                if (ancestor instanceof Clause.Input input && sides.contains(input.side())) {
                    lines.add(input.line());
                }
            }
        } else {
            shown.timeline().hypotheses(place.step()).stream()
                    .filter(hypothesis -> sides.contains(hypothesis.side()))
                    .forEach(hypothesis -> lines.add(hypothesis.line()));
        }
        return lines;
    }
}
