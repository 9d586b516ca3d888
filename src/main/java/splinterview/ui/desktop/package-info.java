/** What a desktop program owes its user: opening and saving, remembered choices, and work that survives a crash. */
package splinterview.ui.desktop;
