package splinterview.ui.widgets;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;

/**
 * A clickable range of the characters in a {@link FormulaView}, such as an atom.
 *
 * @param marked whether it is lit even without the pointer on it
 * @param menu what a right click offers
 */
public record FormulaLink(int start, int end, boolean marked, Runnable click, Supplier<List<MenuItem>> menu) {}
