/** "This step": what the selected step did and why, in words. */
package splinterview.ui.step;
