/** What a phone may believe that it has been assigned, and what must stay reserved for it. */
@NullMarked
package pcu.scheduler.belief;

import org.jspecify.annotations.NullMarked;
