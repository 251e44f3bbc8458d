/** What an operator is told when something is wrong. */
package pcu.itest.doctor;
