name: 값 표시
words: 개수 표시, 수 표시, 건수 표시, 인원 표시, 시간 표시, 용량 표시, 합계 표시, 남은 시간, 횟수 표시, 횟수 보여, 개수 보여, 갯수 표시
hints: 개수, 숫자, 합계, 옆에, 한눈에, 표시
unless: 숨기, 필수 표시
on: [screen]
failures: []
rules:
  - keyword: must
    text: 데이터가 바뀌면 새로고침 없이 값을 갱신한다.
    if: 실시간, 안 읽은, 배지, 남은
edges:
  - situation: 필터가 적용 중임
    handling: 걸러진 결과만 센다
    if: 목록, 필터, 검색
  - situation: 값이 99를 넘음
    handling: 99+로 표시한다
    if: 배지, 안 읽은
noGos: []
consider:
  - 정확히 무엇을 세고 무엇을 빼나요?
prompts:
  alternate: 값을 아직 모를 때는 무엇을 보여 주나요?
question: 이 값을 보면 어떤 결정이 달라지나요?
