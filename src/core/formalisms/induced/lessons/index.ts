export { isLessonsFile, lessonLinesOf, lessonsNameOf, withDocumentLessons, writeLesson } from './file';
export { BLANK_GRAMMAR, isBlankGrammar } from './from-nothing';
