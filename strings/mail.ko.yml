# Replies that hold no words of their own.

mail:
  nothing_new: 답글에서 새로 쓰신 내용을 찾지 못해 아무것도 저장하지 않았어요. 이메일로 답하실 때는 인용된 메일 위에 써 주세요. 첨부 파일은 전달되지 않아요.
  picture_only: 그림은 읽을 수 없어서 아무것도 저장하지 않았어요. 어떤 내용인지 글로 알려 주세요. 배경 답변과 함께 보내신 그림은 피치에 그대로 실어요.
