/** Thin commands on Picocli. Only this package knows of standard output and exit statuses. */
package lcdc.command;
