/**
 * A live layout as plain data, with every text already set in cells. Fields, places and actions
 * refer to each other by their numbers in {@link lcdc.live.model.LiveLayout}, which are the same in
 * every language.
 */
package lcdc.live.model;
