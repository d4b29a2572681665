/** What applications are made of: injected fields, abstract classes, data and collaborators. */
package hmx.probes.objects;
