'use client';

export default function Failure({ error }) {
  return (
    <p id="failure">
      {error.message} {error.digest}
    </p>
  );
}
