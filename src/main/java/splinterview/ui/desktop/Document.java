package splinterview.ui.desktop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import splinterview.explain.exploration.AtomicFile;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.ProblemFile;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.saved.DamagedFile;
import splinterview.explain.exploration.saved.ExplorationFile;
import splinterview.explain.exploration.saved.Opening;
import splinterview.explain.exploration.saved.Saved;
import splinterview.limits.LimitReached;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.TextFiles;
import splinterview.syntax.smtlib.Script;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.SolveStatus;
import splinterview.ui.model.Workspace;

/** The workspace as a file: opening, saving, and never losing work unasked. */
public final class Document {
    private static final String PRODUCT = "Splinterview";
    private static final Pattern BOTH_LABELS =
            Pattern.compile("(?i)(?=.*(^|\\n)\\h*A\\h*:)(?=.*(^|\\n)\\h*B\\h*:)", Pattern.DOTALL);

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Memory memory;
    private final Recovery recovery;
    private final Background reading = new Background();
    private final Background writing = new Background();
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper(PRODUCT);
    private final StringProperty notice = new SimpleStringProperty("");
    private Optional<Path> file = Optional.empty();
    private Opening.Kind kind = Opening.Kind.PROBLEM;

    /** The exploration as it was opened or last saved. */
    private Exploration clean = Exploration.BLANK;

    /** A saved exploration whose moves and steps are still to be compared with its run. */
    private Optional<Saved> restoring = Optional.empty();

    public Document(Workspace workspace, Dialogs dialogs, Memory memory, Home home) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.memory = memory;
        this.recovery = new Recovery(
                home, cause -> Platform.runLater(() -> notice.set("Unsaved work will not survive a crash: " + cause)));
        workspace.explorationProperty().addListener((property, before, now) -> changed());
        workspace.statusProperty().addListener((property, before, now) -> Platform.runLater(this::restore));
    }

    public ReadOnlyStringProperty titleProperty() {
        return title.getReadOnlyProperty();
    }

    /** Something to tell the user that needs no answer; empty when there is nothing. */
    public StringProperty noticeProperty() {
        return notice;
    }

    /** Begins with the work that a crash left, if there is any, and else with the sample. A file to open comes first. */
    public void start(Optional<Path> wanted, Exploration sample) {
        Optional<Exploration> recovered = wanted.isPresent() ? Optional.empty() : recovery.recover();
        load(recovered.orElse(sample), Optional.empty(), Opening.Kind.PROBLEM, recovered.isEmpty());
        recovered.ifPresent(work -> notice.set("Splinterview did not close properly. This is your unsaved work."));
        wanted.ifPresent(this::open);
    }

    public boolean isUnsaved() {
        return !FileKind.isSameWork(kind, clean, workspace.exploration());
    }

    /** Opens a sample, or a blank page, unless the user thinks better of it. */
    public void open(Exploration exploration) {
        afterAsking(() -> {
            reading.discard();
            load(exploration, Optional.empty(), Opening.Kind.PROBLEM, true);
        });
    }

    public void chooseAndOpen() {
        dialogs.fileToOpen(folder()).ifPresent(this::open);
    }

    /** A file that cannot be read changes nothing. */
    public void open(Path wanted) {
        Path path = wanted.toAbsolutePath().normalize();
        reading.submit(
                budget -> read(path),
                opening -> afterAsking(() -> {
                    load(opening.exploration(), Optional.of(path), opening.kind(), true);
                    restoring = Optional.of(opening.saved()).filter(any -> kind == Opening.Kind.EXPLORATION);
                    Platform.runLater(this::restore);
                    memory.used(path);
                }),
                cause -> dialogs.error("Could not open " + path.getFileName(), sentence(cause)));
    }

    private static Opening read(Path path) {
        try {
            return Opening.of(name(path), TextFiles.read(path));
        } catch (IOException | SyntaxError | DamagedFile failure) {
            throw new LimitReached(String.valueOf(failure.getMessage()));
        }
    }

    /** Takes pasted or dropped text in place of the problem if it is a whole file, as one action that can be undone. */
    public boolean takeWhole(String pasted) {
        String text = pasted.replaceAll("\r\n?", "\n");
        if (!Script.recognises(text) && !BOTH_LABELS.matcher(text).lookingAt()) {
            return false;
        }
        try {
            workspace.perform("Paste", Opening.of(text).exploration());
            return true;
        } catch (SyntaxError | DamagedFile notWhole) {
            return false;
        }
    }

    public void save() {
        save(() -> {});
    }

    public void saveAs() {
        saveAs(() -> {});
    }

    /** Runs {@code close} unless there is unsaved work that the user wants to go back to. */
    public void close(Runnable close) {
        afterAsking(() -> {
            recovery.keep(Optional.empty());
            recovery.flush();
            close.run();
        });
    }

    private void afterAsking(Runnable proceed) {
        switch (isUnsaved()
                ? dialogs.askAboutUnsaved(file.map(Document::name).orElse("this problem"))
                : Dialogs.Choice.DISCARD) {
            case SAVE -> save(() -> afterAsking(proceed));
            case DISCARD -> proceed.run();
            case CANCEL -> {}
        }
    }

    private void save(Runnable saved) {
        if (file.isPresent() && FileKind.keepsWork(kind, workspace.exploration())) {
            write(file.get(), kind, saved);
        } else {
            saveAs(saved);
        }
    }

    private void saveAs(Runnable saved) {
        String stem = file.map(path -> name(path).replaceFirst("\\.[^.]*$", "")).orElse("problem");
        boolean plain = kind != Opening.Kind.EXPLORATION && ProblemFile.holds(workspace.exploration());
        dialogs.fileToSave(folder(), stem + (plain ? ".itp" : ExplorationFile.EXTENSION))
                .ifPresent(path -> write(path.toAbsolutePath(), FileKind.named(path), saved));
    }

    private void write(Path path, Opening.Kind as, Runnable saved) {
        Exploration work = workspace.exploration();
        Optional<SolutionSteps> course = course();
        Consumer<String> failed = cause -> dialogs.error("Could not save " + name(path), sentence(cause));
        writing.submit(
                budget -> write(
                        path, as, course.map(steps -> Saved.of(work, steps)).orElseGet(() -> Saved.of(work))),
                written -> {
                    memory.used(written);
                    if (FileKind.keepsWork(as, work)) {
                        file = Optional.of(written);
                        kind = as;
                        clean = work;
                        notice.set("");
                        changed();
                        saved.run();
                    } else {
                        notice.set(name(written)
                                + " has the formulas, but not your moves and notes. To keep those, save as "
                                + ExplorationFile.EXTENSION + ".");
                    }
                },
                failed);
    }

    private static Path write(Path path, Opening.Kind as, Saved saved) {
        try {
            AtomicFile.write(
                    path,
                    FileKind.text(as, saved)
                            .orElseThrow(() ->
                                    new IOException("this kind of file cannot hold the text as it is typed; save as "
                                            + ExplorationFile.EXTENSION + ", or use Export")));
            return path;
        } catch (IOException failure) {
            throw new LimitReached(String.valueOf(failure.getMessage()));
        }
    }

    private void load(Exploration exploration, Optional<Path> from, Opening.Kind as, boolean isClean) {
        file = from;
        kind = as;
        clean = isClean ? exploration : Exploration.BLANK;
        restoring = Optional.empty();
        notice.set("");
        workspace.open(exploration);
        changed();
    }

    private void restore() {
        if (restoring.isEmpty() || workspace.status() instanceof SolveStatus.Solving) {
            return;
        }
        Saved saved = restoring.get();
        restoring = Optional.empty();
        course().filter(any -> !isUnsaved())
                .ifPresent(course -> reading.submit(
                        budget -> saved.restore(course),
                        restored -> {
                            if (!isUnsaved()) {
                                clean = restored.exploration();
                                workspace.amend(clean);
                                notice.set(String.join(" ", restored.warnings()));
                            }
                        },
                        cause -> notice.set(
                                "The saved moves and step could not be compared with this proof: " + cause + ".")));
    }

    /** The steps on show, if they are those of the present text and settings. */
    private Optional<SolutionSteps> course() {
        return workspace
                .shown()
                .filter(any -> workspace.status() instanceof SolveStatus.Current)
                .map(Shown::course);
    }

    private void changed() {
        boolean unsaved = isUnsaved();
        title.set(file.map(path -> (unsaved ? "*" : "") + name(path) + " – " + PRODUCT)
                .orElse(PRODUCT));
        recovery.keep(Optional.of(workspace.exploration()).filter(any -> unsaved));
    }

    private Optional<Path> folder() {
        return file.or(() -> memory.recent().stream().findFirst()).map(Path::getParent);
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    private static String sentence(String cause) {
        return Character.toUpperCase(cause.charAt(0)) + cause.substring(1) + ".";
    }
}
