package splinterview.explain.exploration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The user's notes, laid beside one run. A note follows its step when that moves. When the step is gone the note is
 * kept, and it returns to its step in any run that has it again.
 */
public final class Notebook {
    /**
     * A note and its step.
     *
     * @param place empty if this run has no such step
     */
    public record Entry(Note note, Optional<Place> place) {}

    private final StepMeanings meanings;
    private final List<Entry> entries;

    /** Takes time in proportion to the run for each note whose step has gone. */
    public Notebook(List<Note> notes, StepMeanings meanings) {
        this(notes, meanings, List.of());
    }

    private Notebook(List<Note> notes, StepMeanings meanings, List<Entry> known) {
        this.meanings = meanings;
        this.entries = notes.stream()
                .map(note -> known.stream()
                        .filter(entry -> entry.note().equals(note))
                        .findFirst()
                        .orElseGet(() -> new Entry(note, meanings.find(note.meaning(), note.place()))))
                .sorted(Comparator.comparing((Entry entry) -> entry.place().isEmpty())
                        .thenComparing(
                                entry -> entry.place().orElse(entry.note().place())))
                .toList();
    }

    /** Other notes beside the same run. Those that this notebook has are not looked for again. */
    public Notebook with(List<Note> notes) {
        return new Notebook(notes, meanings, entries);
    }

    /** In the order of the steps, and last those that have none. */
    public List<Entry> entries() {
        return entries;
    }

    /** What is written on a step; empty if nothing is. */
    public String textAt(Place place) {
        return String.join(
                "\n",
                entries.stream()
                        .filter(entry -> entry.place().equals(Optional.of(place)))
                        .map(entry -> entry.note().text())
                        .toList());
    }

    /** The notes with this text in place of what the step had. A blank text removes its note. */
    public List<Note> writing(Place place, String text) {
        List<Note> notes = new ArrayList<>();
        entries.stream()
                .filter(entry -> !entry.place().equals(Optional.of(place)))
                .forEach(entry -> notes.add(entry.note()));
        if (!text.isBlank()) {
            notes.add(new Note(place, meanings.at(place).orElse(""), text));
        }
        notes.sort(Comparator.comparing(Note::place));
        return notes;
    }
}
