// A timetable's events are drawn as blocks. Spreadsheets and e-mail have no style sheet, and draw them from these.

export const EVENT_CLASS = 'spanwise-event';

/** Marks an event whose times, marks or room cannot be read from the headers. Exports write those beside its title. */
export const DETAILED_CLASS = 'spanwise-detailed';

/** The custom property with an event's colour, and its default. Keep the default and the opacity as in `schedule.css`. */
export const EVENT_PROPERTY = '--spanwise-event';
export const EVENT_COLOR = '#1f7ae0';
export const EVENT_OPACITY = 0.19;
