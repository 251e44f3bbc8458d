/** What has lately happened to each phone, kept for the operator. Nothing here decides anything. */
@NullMarked
package pcu.scheduler.history;

import org.jspecify.annotations.NullMarked;
