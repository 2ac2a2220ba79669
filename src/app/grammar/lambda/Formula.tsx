import { Fragment } from 'react';
import type { Piece } from '../../../core/semantics/lambda';
import './lambda.css';

/** A term with its symbols, boxes and marks. */
export function Formula({ pieces }: { pieces: Piece[] }) {
  return (
    <span className="formula" dir="ltr">
      <Pieces pieces={pieces} />
    </span>
  );
}

const Pieces = ({ pieces }: { pieces: Piece[] }) => pieces.map((piece, at) => <OnePiece key={at} piece={piece} />);

function OnePiece({ piece }: { piece: Piece }) {
  if (typeof piece === 'string') return piece;
  if (piece.kind === 'marked') {
    return (
      <span className={`formula-${piece.role}`}>
        <Pieces pieces={piece.pieces} />
      </span>
    );
  }
  if (piece.kind === 'box') {
    return (
      <span className="formula-box">
        <span className="formula-referents">{piece.referents}</span>
        {piece.conditions.map((condition, at) => (
          <span key={at}>
            <Pieces pieces={condition} />
          </span>
        ))}
      </span>
    );
  }
  return (
    <span className="formula-matrix">
      {piece.rows.map(([name, value]) => (
        <Fragment key={name}>
          <span className="formula-feature">{name}</span>
          <span>
            <Pieces pieces={value} />
          </span>
        </Fragment>
      ))}
    </span>
  );
}
