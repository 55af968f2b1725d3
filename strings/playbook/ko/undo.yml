name: 실행 취소와 복원
words: 실행 취소, 실행취소, 되돌리기, 휴지통, 삭제 취소, 삭제 복구, 삭제한 항목 복, 소프트 삭제, soft delete, undo, redo
hints: 복원, 복구, 실수로, 되돌, 잘못 삭제
on: [screen, api, command]
failures: []
rules:
  - keyword: must
    text: 되돌린 항목은 위치, 연결, 내용까지 이전과 똑같이 복원한다.
  - keyword: must
    text: 삭제한 항목은 30일 동안 보관한 뒤 영구 삭제한다.
    on: [screen, api]
    if: 휴지통, 소프트 삭제
    unless: trash-restore, trash command
  - keyword: must
    text: 실행 취소 후 새로 변경하면 다시 실행 기록을 초기화한다.
    if: 다시 실행, redo
  - keyword: must_not
    text: 복원 대기 중인 삭제 항목은 일반 목록과 건수에 포함하지 않는다.
    if: 휴지통, 소프트 삭제
edges:
  - situation: 원래 위치가 없어졌다
    handling: 그 위치도 함께 복원한다
    if: 폴더, 디렉터리, 프로젝트
  - situation: 다른 항목이 같은 이름을 쓰고 있다
    handling: 둘 다 두고 복원한 항목을 구분해 표시한다
    if: 휴지통, 삭제
  - situation: 작업이 이미 제품 밖에 영향을 주었다
    handling: 내부 데이터만 되돌리고 되돌리지 못한 것을 알린다
    if: 발송, 전송, 동기화
noGos: []
consider:
  - 되돌릴 수 있는 작업과 없는 작업은 무엇인가요?
  - 얼마 동안, 몇 단계까지 되돌리나요?
question: 개인정보나 용량 때문에 삭제 즉시 사라져야 하는 경우는 없나요?
