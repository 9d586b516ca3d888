package splinterview.ui.editor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fxmisc.richtext.model.StyleSpans;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.Token;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.Warning;
import splinterview.ui.editor.Colouring.Stretch;
import splinterview.ui.editor.InputModel.Marked;
import splinterview.ui.model.Background;
import splinterview.ui.model.SolveStatus;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Showing;

/** Keeps one editor's colours, error, warnings and marked conjuncts up to date, computing them in the background. */
final class EditorDecorator {
    /** The colours of a text's words. */
    private record Coloured(String text, StyleSpans<Collection<String>> styles) {}

    private final Workspace workspace;
    private final InputModel model;
    private final Editor editor;
    private final @Nullable Side side;
    private final Background colouring = new Background();
    private final Background marking = new Background();
    private Optional<Coloured> coloured = Optional.empty();
    private BitSet revealed = new BitSet();

    /** For the editor of one side of a pair, or, with null, of a whole text. */
    EditorDecorator(Workspace workspace, InputModel model, Editor editor, @Nullable Side side) {
        this.workspace = workspace;
        this.model = model;
        this.editor = editor;
        this.side = side;
        ConjunctSwitches.install(model, editor, side);
        Showing.refresh(editor, this::mark, model.marked);
    }

    /** Shows a text. {@code roles} is empty for a name that is no variable. */
    void show(
            String whole,
            Function<String, List<Token>> tokens,
            Supplier<Function<String, Optional<Locality.Role>>> roles) {
        editor.area.show(whole);
        String text = editor.area.shown();
        Optional<SyntaxError> error = workspace.status() instanceof SolveStatus.Rejected rejected
                ? Optional.of(rejected.error())
                        .filter(fault -> side == null || fault.side().orElse(Side.A) == side)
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
                styles -> {
                    coloured = Optional.of(new Coloured(text, styles));
                    mark();
                },
                reason -> {});
    }

    private void mark() {
        Optional<Marked> marked = model.current();
        List<Warning> warnings = marked.stream()
                .flatMap(now -> now.reading().warnings.stream())
                .filter(warning -> warning.side() == side)
                .toList();
        if (marked.isPresent() || model.marked.get().isEmpty()) {
            editor.warn(warnings);
        }
        coloured.ifPresent(base -> marking.submit(
                budget -> Colouring.with(base.styles(), stretches(marked, warnings)),
                styles -> {
                    editor.colour(base.text(), styles);
                    marked.filter(now -> base.text().equals(editor.area.shown()))
                            .ifPresent(this::reveal);
                },
                reason -> {}));
    }

    private List<Stretch> stretches(Optional<Marked> marked, List<Warning> warnings) {
        List<Stretch> stretches = new ArrayList<>();
        warnings.forEach(warning -> stretches.add(new Stretch(warning.start(), warning.end(), "doubtful")));
        marked.ifPresent(now -> {
            for (int i = 0; i < now.reading().placed.size(); i++) {
                Conjunct place = now.reading().placed.get(i);
                for (String style : place.side() == side ? now.highlights().styles(i) : List.<String>of()) {
                    stretches.add(new Stretch(place.start(), place.end(), style));
                }
            }
        });
        return stretches;
    }

    private void reveal(Marked marked) {
        BitSet lit = marked.highlights().lit();
        if (!lit.equals(revealed) && editor.getScene() != null) {
            revealed = lit;
            editor.reveal(lit.stream()
                    .mapToObj(i -> marked.reading().placed.get(i))
                    .filter(place -> place.side() == side)
                    .map(Conjunct::start)
                    .toList());
        }
    }
}
