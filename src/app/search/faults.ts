const PLACE = /^pattern:1:(\d+)/;

export const isPatternFault = (message: string) => PLACE.test(message);

/** A pattern has no file and only one line, so its column is all that is shown. */
export const showPatternFault = (message: string) => message.replace(PLACE, 'Column $1');
