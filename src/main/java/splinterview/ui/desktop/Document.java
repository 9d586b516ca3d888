package splinterview.ui.desktop;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.ObservableList;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.ProblemFile;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.saved.DamagedFile;
import splinterview.explain.exploration.saved.ExplorationFile;
import splinterview.explain.exploration.saved.OpenedFile;
import splinterview.explain.exploration.saved.SavedExploration;
import splinterview.syntax.SyntaxError;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;

/** The workspace as a file: opening, saving, and never losing work unasked. */
public final class Document {
    private static final String PRODUCT = "Splinterview";

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final UserPreferences preferences;
    private final DraftStore drafts;
    private final Background reading = new Background();
    private final SavedRunCheck savedRun;
    private final Background writing = new Background();
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper(PRODUCT);
    private final Notices notices = new Notices();

    private final ReadOnlyBooleanWrapper hasFile = new ReadOnlyBooleanWrapper();
    private Optional<OpenFile> file = Optional.empty();
    private Optional<FileWatcher> watcher = Optional.empty();

    /** The exploration as it was opened or last saved. */
    private Exploration clean = Exploration.BLANK;

    public Document(Workspace workspace, Dialogs dialogs, UserPreferences preferences, UserFolder home) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.preferences = preferences;
        this.drafts = new DraftStore(
                home,
                cause -> Platform.runLater(() -> notices.tell("Unsaved work will not survive a crash: " + cause)));
        workspace.explorationProperty().addListener((property, before, now) -> changed());
        savedRun = new SavedRunCheck(workspace, notices, restored -> {
            clean = restored;
            workspace.amend(restored);
        });
    }

    public ReadOnlyStringProperty titleProperty() {
        return title.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty hasFileProperty() {
        return hasFile.getReadOnlyProperty();
    }

    /** What the user should know, but need not answer. Removing a notice dismisses it. */
    public ObservableList<Notice> notices() {
        return notices.all;
    }

    /** Begins with the file, or else the latest work that a crash left, or else the sample. Other drafts are offered. */
    public void start(Optional<Path> wanted, Exploration sample) {
        List<DraftStore.Orphan> orphans = drafts.orphans();
        orphans.forEach(orphan ->
                notices.offer(orphan, () -> afterAsking(() -> recover(orphan)), () -> drafts.discard(orphan)));
        if (wanted.isPresent()) {
            open(wanted.get(), () -> load(sample, Optional.empty(), sample));
        } else if (orphans.isEmpty()) {
            load(sample, Optional.empty(), sample);
        } else {
            recover(orphans.get(0));
        }
    }

    private void recover(DraftStore.Orphan orphan) {
        reading.discard();
        notices.withdraw(orphan);
        drafts.adopt(orphan);
        load(orphan.draft().exploration(), orphan.draft().origin(), Exploration.BLANK);
        notices.tell("Splinterview did not close properly. This is your unsaved work.");
    }

    public boolean isUnsaved() {
        return !FileKind.isSameWork(kind(), clean, workspace.exploration());
    }

    /** Opens a sample, or a blank page, after asking about unsaved work. */
    public void open(Exploration exploration) {
        afterAsking(() -> {
            reading.discard();
            load(exploration, Optional.empty(), exploration);
        });
    }

    public void chooseAndOpen() {
        dialogs.fileToOpen(folder()).ifPresent(this::open);
    }

    /** A file that cannot be read changes nothing. */
    public void open(Path wanted) {
        open(wanted, () -> {});
    }

    private void open(Path wanted, Runnable otherwise) {
        Path path = wanted.toAbsolutePath().normalize();
        reading.submit(
                budget -> OpenFile.read(path),
                read -> afterAsking(() -> {
                    load(
                            read.opening().exploration(),
                            Optional.of(read.file()),
                            read.opening().exploration());
                    savedRun.start(read.opening());
                    preferences.used(path);
                }),
                cause -> {
                    otherwise.run();
                    dialogs.error("Could not open " + OpenFile.name(path), Controls.sentence(cause));
                });
    }

    /** Reads the file again, as an action that can be undone. */
    public void reload() {
        reload(true);
    }

    /** A reload that the user did not ask for never replaces unsaved edits, even those made while the file is read. */
    private void reload(boolean asked) {
        file.ifPresent(old -> reading.submit(
                budget -> OpenFile.read(old.path()),
                read -> {
                    boolean edited = isUnsaved();
                    if (edited && !asked) {
                        notices.tell(
                                "Another program has changed " + old.name() + ", and you have unsaved edits.",
                                new Notice.Action(
                                        "Reload", "Load that version; Undo brings your edits back", this::reload),
                                new Notice.Action("Keep Mine", "Go on with your version", notices::clear));
                        return;
                    }
                    Exploration next = FileKind.reloaded(read.opening(), clean, workspace.exploration());
                    clean = read.opening().exploration();
                    follow(Optional.of(read.file()));
                    workspace.replace("Reload", next);
                    changed();
                    savedRun.start(read.opening());
                    notices.tell(old.name() + " was read again." + (edited ? " Undo brings your edits back." : ""));
                },
                cause -> notices.tell("Could not read " + old.name() + " again. " + Controls.sentence(cause))));
    }

    private void changedOutside(Optional<String> digest) {
        if (writing.runningProperty().get()) {
            return;
        }
        if (digest.isEmpty()) {
            clean = Exploration.BLANK;
            changed();
            notices.tell(file.orElseThrow().name() + " has been moved or deleted. Saving writes it again.");
        } else if (!reading.runningProperty().get()) {
            reload(false);
        }
    }

    /** Takes pasted or dropped text in place of the problem if it is a whole file, as one action that can be undone. */
    public boolean takeWhole(String pasted) {
        String text = pasted.replaceAll("\r\n?", "\n");
        if (!OpenedFile.isWholeFile(text)) {
            return false;
        }
        try {
            Exploration whole = OpenedFile.of(text).exploration();
            // A part that is pasted into a sequence is meant as one more of its parts.
            if (whole.source() instanceof Source.Sequence
                    && workspace.exploration().source() instanceof Source.Sequence) {
                return false;
            }
            workspace.replace("Paste", whole);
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
            drafts.keep(Optional.empty());
            drafts.flush();
            watcher.ifPresent(FileWatcher::stop);
            close.run();
        });
    }

    private void afterAsking(Runnable proceed) {
        switch (isUnsaved()
                ? dialogs.askAboutUnsaved(file.map(OpenFile::name).orElse("this problem"))
                : Dialogs.Choice.DISCARD) {
            case SAVE -> save(() -> afterAsking(proceed));
            case DISCARD -> proceed.run();
            case CANCEL -> {}
        }
    }

    private void save(Runnable saved) {
        file.filter(own -> FileKind.keepsWork(own.kind(), workspace.exploration()))
                .ifPresentOrElse(
                        own -> writing.submit(
                                budget -> own.isChangedOutside(),
                                changed -> {
                                    switch (changed ? dialogs.askAboutChangedFile(own.name()) : Dialogs.Choice.SAVE) {
                                        case SAVE -> write(own.path(), own.kind(), saved);
                                        case DISCARD -> reload();
                                        case CANCEL -> {}
                                    }
                                },
                                cause -> dialogs.error("Could not save " + own.name(), Controls.sentence(cause))),
                        () -> saveAs(saved));
    }

    private void saveAs(Runnable saved) {
        String stem = file.map(own -> own.name().replaceFirst("\\.[^.]*$", "")).orElse("problem");
        boolean plain = kind() != OpenedFile.Kind.EXPLORATION && ProblemFile.holds(workspace.exploration());
        dialogs.fileToSave(folder(), stem + (plain ? ".itp" : ExplorationFile.EXTENSION))
                .ifPresent(path -> write(path.toAbsolutePath(), FileKind.named(path), saved));
    }

    private void write(Path path, OpenedFile.Kind as, Runnable saved) {
        Exploration work = workspace.exploration();
        Optional<SolutionSteps> steps = workspace.current().map(Shown::steps);
        writing.submit(
                budget -> OpenFile.write(
                        path,
                        as,
                        steps.map(run -> SavedExploration.of(work, run)).orElseGet(() -> SavedExploration.of(work))),
                written -> {
                    preferences.used(path);
                    if (FileKind.keepsWork(as, work)) {
                        follow(Optional.of(written));
                        clean = work;
                        notices.clear();
                        changed();
                        saved.run();
                    } else {
                        notices.tell(written.name()
                                + " has the formulas, but not your moves and notes. To keep those, save as "
                                + ExplorationFile.EXTENSION + ".");
                    }
                },
                cause -> dialogs.error("Could not save " + OpenFile.name(path), Controls.sentence(cause)));
    }

    private void load(Exploration exploration, Optional<OpenFile> from, Exploration asSaved) {
        follow(from);
        clean = asSaved;
        notices.clear();
        workspace.open(exploration);
        changed();
    }

    private void follow(Optional<OpenFile> next) {
        file = next;
        hasFile.set(next.isPresent());
        watcher.ifPresent(FileWatcher::stop);
        watcher = next.map(own -> new FileWatcher(own, this::changedOutside));
    }

    private OpenedFile.Kind kind() {
        return file.map(OpenFile::kind).orElse(OpenedFile.Kind.PROBLEM);
    }

    private void changed() {
        boolean unsaved = isUnsaved();
        title.set(file.map(own -> (unsaved ? "*" : "") + own.name() + " – " + PRODUCT)
                .orElse(PRODUCT));
        drafts.keep(Optional.of(new Draft(workspace.exploration(), file)).filter(any -> unsaved));
    }

    private Optional<Path> folder() {
        return file.map(OpenFile::path)
                .or(() -> preferences.recent().stream().findFirst())
                .map(Path::getParent);
    }
}
