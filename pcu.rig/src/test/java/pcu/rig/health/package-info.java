/** Verdicts, findings and the stories of phones. */
package pcu.rig.health;
