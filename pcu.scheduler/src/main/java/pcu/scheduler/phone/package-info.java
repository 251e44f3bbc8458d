/** What is known of each handset: its names, radio, conduct and waiting frames. */
@NullMarked
package pcu.scheduler.phone;

import org.jspecify.annotations.NullMarked;
